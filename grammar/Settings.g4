// A course file: sections in brackets, and `key = value` lines.
grammar Settings;

file : line? (NEWLINE line?)* EOF ;

line
    : SECTION                           # section
    | KEY VALUE                         # setting
    // Any other line parses too, so that the reader can word the error.
    | (SECTION | KEY | VALUE | OTHER)+  # stray
    ;

SECTION : '[' ~[\]\n]* ']' ;
KEY     : [A-Za-z0-9_\-]+ ;
VALUE   : '=' ~[\n]* ;
NEWLINE : '\n' ;
COMMENT : '#' ~[\n]* -> skip ;
SPACE   : [ \t\u00A0]+ -> skip ;
OTHER   : . ;
