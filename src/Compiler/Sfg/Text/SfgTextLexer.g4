// The tokens of .sfg. The input shows every character beyond ASCII as a space or as '_'.
lexer grammar SfgTextLexer;

// SfgTextLexer.cs gives these types to names in the first column.
tokens { SFG, INCLUDE, SIGNS, NULL, CATEGORY, PSEUDO, HEAD, ORDER, RULE, ENTRY, START, BAD_KEYWORD }

DANGLING : 'dangling' ;

// SGraphWriter.Name must agree.
NAME   : [a-zA-Z0-9_+\-']+ ;
QUOTED : '"' (~["\\\r\n] | '\\' ["\\])* '"' ;

OPEN_ROUND   : '(' ;
CLOSE_ROUND  : ')' ;
OPEN_SQUARE  : '[' ;
CLOSE_SQUARE : ']' ;
BEGIN        : '{' ;
END          : '}' ;
DIAMOND      : '<>' ;
LESS         : '<' ;
EQUALS       : '=' ;
COMMA        : ',' ;
COLON        : ':' ;
SLASH        : '/' ;
HASH         : '#' ;
AMPERSAND    : '&' ;
BAR          : '|' ;
QUESTION     : '?' ;

SPACE   : [ \t\r\n\f]+ -> skip ;
COMMENT : ';' ~[\n]* -> skip ;

// An unclosed quote is one token, or each quote in it would be tried to the end of the line again.
STRAY : '"' (~["\\\r\n] | '\\' ["\\])* | . ;
