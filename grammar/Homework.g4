// The formulas of a written derivation, in every spelling that students use.
//
// A line is first cut at its turnstile, colon and words (check.read.Judgement, check.read.Sentence), because the
// expression between them belongs to a language's own grammar. Each remaining piece is one of the three start rules.
// Types have one syntax for all languages: `a list` and `List a` are both a row of atoms, which names sort out later.
grammar Homework;

wholeScheme : scheme EOF ;
wholeContext : context EOF ;
wholeSet : set EOF ;

context : (contextPart ((COMMA | SEMICOLON | UNION | PLUS) contextPart | bracketedContext)*)? ;
contextPart
    : name (COLON | COLONS | MAPS_TO) scheme      # assumption
    | OPEN name COMMA scheme CLOSE                # pair
    | bracketedContext                            # innerContext
    | NAME                                        # namedContext
    | (EMPTY | DOT)                               # emptyContext
    | (ELLIPSIS | HOLE | WILDCARD)                # elidedContext
    ;
bracketedContext : OPEN_BRACE context CLOSE_BRACE | OPEN_SQUARE context CLOSE_SQUARE | OPEN context CLOSE ;
name : NAME | QUALIFIED | WILDCARD | OPEN operator+ CLOSE | OPEN NAME CLOSE | operator+ ;
operator
    : OTHER | PLUS | STAR | SLASH | EQUALS | BAR | DOT | ARROW | IMPLIES | MAPS_TO | DEFINES | TRIANGLE | DASHES
    | COLON | COLONS | LAMBDA | HOLE | TURNSTILE | YIELDS
    ;

set : (member (separator member)* separator?)? ;
separator : COMMA | SEMICOLON | UNION | PLUS | COMPOSE ;
member
    : type (EQUALS type)+                         # equation
    | type (MAPS_TO | DEFINES) type               # binding
    | type SLASH type                             # replacement
    | (OPEN_BRACE set CLOSE_BRACE | OPEN_SQUARE set CLOSE_SQUARE)+ # subset
    | (EMPTY | DOT)                               # emptySet
    | ELLIPSIS                                    # elidedSet
    | type                                        # predicateOrName
    | OPEN set CLOSE                              # enclosedSet
    ;

scheme : quantifier* type ;
quantifier : FORALL variable (COMMA? FORALL? variable)* (DOT | COMMA) | variable+ DOT ;
variable : NAME | CHARACTER ;

type : (classes=product IMPLIES)? product (ARROW product)* ;
product : application (STAR application)* ;
application : atom+ ;
atom
    : (variable | QUALIFIED)                                            # word
    | (HOLE | WILDCARD)                                                 # hole
    | OPEN (ARROW | COMMA+)? CLOSE                                      # bareConstructor
    | OPEN scheme (COMMA scheme)* CLOSE                                 # enclosed
    | OPEN_SQUARE type? CLOSE_SQUARE                                    # list
    | OPEN_BRACE ((variable BAR)? field (COMMA field)*)? CLOSE_BRACE    # record
    ;
field : NAME (COLON | COLONS) type ;

TURNSTILE : '⊢' | '|-' | '⊦' ;
TRIANGLE : '|>' | '▷' | '⊳' ;
YIELDS : '⊣' | '-|' ;
ARROW : '→' | '->' | '⟶' | '-->' | '—>' | '➔' ;
IMPLIES : '⇒' | '=>' | '⟹' | '==>' | '⇝' | '~>' | '~~>' | '⤳' ;
MAPS_TO : '↦' | '|->' | '|→' | '⟼' | '<-' | '←' ;
DEFINES : ':=' | '≔' | '≜' ;
EQUALS : '=' | '≐' | '=.=' | '~' | '==' | '≡' | '=?' | '?=' | '=?=' | '≟' | '∼' | '≈' | '.=' ;
UNEQUAL : '≠' | '!=' | '/=' | '=/=' ;
COLONS : '::' | '∷' ;
COLON : ':' ;
FORALL : '∀' | 'forall' ;
EMPTY : '∅' | 'Ø' | 'ø' | '⌀' | 'emptyset' ;
UNION : '∪' | '∧' | '/\\' | 'union' ;
COMPOSE : '∘' | '◦' ;
MEMBER : '∈' | '∉' | '⊑' | '⊒' ;
ELLIPSIS : '…' | '...' | '⋯' ;
DOT : '.' | '·' | '⋅' | '•' | '∙' ;
HOLE : '?'+ | '_' '_'+ ;
WILDCARD : '_' ;
LAMBDA : 'λ' | '\\' | '𝜆' ;
STAR : '*' | '×' | '∗' ;
DASHES : '--' | '—' | '#' | '//' | '%' ;
REMARK : '(*' ~')' .*? '*)' | '{-' ' ' .*? '-}' ;
PLUS : '+' ;
SLASH : '/' ;
BAR : '|' ;
COMMA : ',' ;
SEMICOLON : ';' ;
BACKTICK : '`' ;
OPEN : '(' ;
CLOSE : ')' ;
OPEN_SQUARE : '[' ;
CLOSE_SQUARE : ']' ;
OPEN_BRACE : '{' ;
CLOSE_BRACE : '}' ;

STRING : '"' ('\\' . | ~["\\])* '"' ;
CHARACTER : '\'' (~['\\] | '\\' . [A-Za-z0-9{}]*) '\'' ;
QUALIFIED : ([A-Z] [a-z] [A-Za-z0-9_]* '.')+ LETTER NAME_PART* ;
NAME : ['?]? '_'? LETTER NAME_PART* | [?'] [0-9]+ ;
NUMBER : [0-9]+ ;
SPACE : [ \t\n]+ -> skip ;
OTHER : . ;

fragment LETTER : [a-zA-Z\u00C0-\u00D6\u00D9-\u00F6\u00F9-\u024F\u0391-\u03BA\u03BC-\u052F\u3040-\u9FFF\u{1D400}-\u{1D705}] ;
fragment NAME_PART : LETTER | [0-9_'\u2080-\u2089] ;
