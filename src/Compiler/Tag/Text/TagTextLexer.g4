// The tokens of .tag. The input shows every character beyond ASCII as a space or as '_'.
lexer grammar TagTextLexer;

// TagTextLexer.cs gives these types to names in the first column, so no word is reserved anywhere else.
tokens { TAG, INCLUDE, START, TREE, FAMILY, TEMPLATE, ENTRY, DEFAULT, FORM, POS, UNKNOWN,
    HPSG, SELECTOR, RAISED, ANCHOR, CHANGES, SOURCE, BAD_KEYWORD }

COST        : 'cost' ;
MODIFIER    : 'modifier' ;
PREDICATIVE : 'predicative' ;

// TagNames.IsPlain must agree.
NAME     : [a-zA-Z0-9_+\-'$%&?]+ | '-'? [0-9]+ '.' [0-9]+ ;
QUOTED   : '"' CHARACTER* '"' ;
UNCLOSED : '"' CHARACTER* ;

OPEN       : '(' ;
CLOSE      : ')' ;
BEGIN      : '{' ;
END        : '}' ;
LESS       : '<' ;
GREATER    : '>' ;
EQUALS     : '=' ;
COMMA      : ',' ;
SLASH      : '/' ;
COLON      : ':' ;
TOP        : '.t:' ;
BOTTOM     : '.b:' ;
HASH       : '#' ;
AT         : '@' ;
SELECTIVE  : '@SA(' ;
OBLIGATORY : '@OA(' ;
DIAMOND    : '<>' ;
CO_ANCHOR  : '<+>' ;
BANG       : '!' ;
STAR       : '*' ;
TILDE      : '~' ;

VERBATIM : '|' ~[\n]* ;

SPACE   : [ \t\r\n\f]+ -> skip ;
COMMENT : ';' ~[\n]* -> skip ;
STRAY   : . ;

fragment CHARACTER : ~["\\\r\n] | '\\' ["\\nr] ;
