// The nested comments of Haskell and Elm.
lexer grammar BraceComments;

COMMENT : '{-' -> pushMode(InComment) ;

mode InComment;

NESTED       : '{-' -> skip, pushMode(InComment) ;
COMMENT_END  : '-}' -> skip, popMode ;
COMMENT_TEXT : (~[{\-]+ | .) -> skip ;
