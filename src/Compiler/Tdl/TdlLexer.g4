// The tokens of TDL. The lexer only ever sees ASCII: TdlCharStream shows it any other character as a space or as '_'.
// There are no predicates, so that every decision is cached in the DFA.
lexer grammar TdlLexer;

// A NAME before := or :+. TdlTokenStream makes it, so that a broken definition never takes in the next one's name.
tokens { DEFINED_NAME }

SPACE        : Space+ -> skip ;
LINE_COMMENT : ';' ~[\r\n]* -> skip ;
COMMENT_OPEN : '#|' -> pushMode(BLOCK_COMMENT) ;

DEFINE   : ':=' | ':<' ;
ADD      : ':+' ;
BEGIN    : ':' B E G I N ;
END      : ':' E N D ;
INCLUDE  : ':' I N C L U D E ;
TYPE     : ':' T Y P E ;
INSTANCE : ':' I N S T A N C E ;
STATUS   : ':' S T A T U S ;

AND             : '&' ;
COMMA           : ',' ;
ELLIPSIS        : '...' ;
DOT             : '.' ;
AVM_OPEN        : '[' ;
AVM_CLOSE       : ']' ;
DIFF_LIST_OPEN  : '<!' ;
DIFF_LIST_CLOSE : '!>' ;
LIST_OPEN       : '<' ;
LIST_CLOSE      : '>' ;

NAME        : NameStart NamePart* ;
SYMBOL      : '\'' NamePart+ ;
COREFERENCE : '#' NameStart NamePart* ;
DOCSTRING   : '"""' DocstringText '"""' ;
STRING      : '"' StringText '"' ;
REGEX       : '^' RegexText '$' ;

PREFIX        : '%' P R E F I X ;
SUFFIX        : '%' S U F F I X ;
AFFIX_PATTERN : '(' Space* AffixText Space+ AffixText Space* ')' ;
LETTER_SET    : '%(' Space* L E T T E R '-' S E T Space* '(' Space* '!' SetText ')' Space* ')' ;
WILD_CARD     : '%(' Space* W I L D '-' C A R D Space* '(' Space* '?' SetText ')' Space* ')' ;

// No rule of the parser takes these. They are here so that the lexer never fails and the message can be exact.
UNCLOSED          : ( '"""' DocstringText '"'? '"'? | '"' StringText | '^' RegexText ) '\\'? EOF ;
BAD_LETTER_SET    : '%(' ;
BAD_AFFIX_PATTERN : '(' ;
BAD_KEYWORD       : ( ':' | '%' ) [a-zA-Z]+ ;
BAD_CHARACTER     : . ;

fragment Space         : [ \t\r\n\f\u000B] ;
fragment NameStart     : ~[\u0000- !"#$%&'(),./:;<=>[\]^|] ;
fragment NamePart      : NameStart | [|'/=$] ;
fragment Escape        : '\\' . ;
fragment DocstringText : ( '"'? '"'? ( ~["\\] | Escape ) )* ;
fragment StringText    : ( ~["\\] | Escape )* ;
fragment RegexText     : ( ~[$\\] | Escape )* ;
fragment AffixText     : ( ~[\u0000- )\\] | Escape )+ ;
fragment SetText       : ~[\u0000- ] '_'? [ \t\r\n]+ ( ~[\u0000- )\\] | Escape ) ( ~[\r\n)\\] | Escape )* ;

fragment A : [aA] ; fragment B : [bB] ; fragment C : [cC] ; fragment D : [dD] ; fragment E : [eE] ;
fragment F : [fF] ; fragment G : [gG] ; fragment I : [iI] ; fragment L : [lL] ; fragment N : [nN] ;
fragment P : [pP] ; fragment R : [rR] ; fragment S : [sS] ; fragment T : [tT] ; fragment U : [uU] ;
fragment W : [wW] ; fragment X : [xX] ; fragment Y : [yY] ;

// Block comments nest, as in ACE.
mode BLOCK_COMMENT;

INNER_COMMENT : '#|' -> pushMode(BLOCK_COMMENT), skip ;
COMMENT_CLOSE : '|#' -> popMode, skip ;
COMMENT_TEXT  : ( ~[#|]+ | . ) -> skip ;
