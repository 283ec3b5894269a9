// The .tag format; docs/tag.md describes it. The grammar is LL(1). TagStatements turns each statement into syntax.
parser grammar TagTextParser;

options { tokenVocab = TagTextLexer; superClass = GrammarGen.Compiler.Statements.StatementParser; }

statement
    : TAG number=NAME                                                                           # version
    | INCLUDE file=QUOTED                                                                       # include
    | START id=name body=block?                                                                 # startSymbol
    | TREE id=name (COST cost=NAME)? role=(MODIFIER | PREDICATIVE)? '=' root=node body=block?   # elementary
    | FAMILY id=name '=' members=names                                                          # family
    | TEMPLATE id=name body=block                                                               # template
    | ENTRY anchors+=lemma+ '=' selects=names body=block?                                       # entry
    | DEFAULT id=name '=' selects=names body=block?                                             # defaultEntry
    | FORM id=name '=' analysis=lemma body=block?                                               # form
    | POS id=name '=' categories=names                                                          # partOfSpeech
    | UNKNOWN tags=names                                                                        # unknownWords
    | HPSG id=name                                                                              # hpsgConfig
    | kind=(SELECTOR | RAISED) feature=path                                                     # raisedFeature
    | ANCHOR skeleton=name '=' id=name                                                          # anchorClass
    | CHANGES id=name ('=' rules=names)?                                                        # changingTree
    | SOURCE id=name lines+=VERBATIM*                                                           # sourceFile
    ;

node
    : '(' {CheckDepth();} head=label site=adjunction? daughters+=node* ')'
    | head=label mark=('!' | '*' | '<>' | '<+>' | '~')? site=adjunction?
    ;

label      : category=name ('#' id=name)? ;
adjunction : '@' kind=NAME | opener=('@SA(' | '@OA(') allowed=names ')' ;

block      : '{' (items+=constraint ','?)* '}' ;
constraint : '@' used=name | (owner=name leftSide=side)? left=path '=' right=operand ;

// A name is a node's if a side follows it, and else an atom.
operand : rightPath=path | atoms+=name (rightSide=side rightPath=path | ('/' atoms+=name)*) ;
side    : ':' | '.t:' | '.b:' ;
path    : '<>' | '<' features=names '>' ;

lemma : word=name '/' place=name ;
names : items+=name* ;
name  : NAME | QUOTED | COST | MODIFIER | PREDICATIVE ;
