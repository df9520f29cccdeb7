// The words of Elm. Which of them are reserved is up to Elm.g4.
lexer grammar ElmTokens;

import BraceComments, Alphabet;

LINE_COMMENT : '--' ~'\n'* -> skip ;

LOWER : Qualifier* Small Letter* | '_' ;
UPPER : Qualifier* Capital Letter* ;
FIELD : '.' Small Letter* ;

UNDERSCORED : '_' Letter+ -> type(UNKNOWN) ;

INTEGER    : Whole | '0x' Hex+ ;
FLOAT      : Whole ('.' [0-9]+ Exponent? | Exponent) ;
BAD_NUMBER : (INTEGER | FLOAT) Letter+ ;

CHAR            : Tick (PlainChar | '\\' Escape) Tick ;
STRING          : '"""' ('"'? '"'? (~["\\] | '\\' Escape))* '"""' | '"' (~["\\\n] | '\\' Escape)* '"' | CurlyString ;
BAD_ESCAPE      : '"' (~["\\\n] | '\\' ~'\n')* '"' | Tick '\\' ~['\n]? Letter* Tick ;
UNCLOSED_STRING : '"""' | '"' | CurlyQuote ;
TYPE_VARIABLE   : Tick Small Letter* ;

OPERATOR    : [+\-/*=.<>:&|^?%!]+ | OtherSymbol Continuation? | '~' ;
PUNCTUATION : [()[\]{},;\\`] | '[glsl|' ;

fragment Qualifier : Capital Letter* '.' ;
fragment Whole     : '0' | [1-9] [0-9]* ;
fragment Exponent  : [eE] [+-]? [0-9]+ ;
fragment Escape    : [nrt"'\\] | 'u{' Hex+ '}' ;
