// The .sfg format; docs/sfg.md describes it. The grammar is LL(1).
parser grammar SfgTextParser;

options { tokenVocab = SfgTextLexer; superClass = GrammarGen.Compiler.Statements.StatementParser; }

statement
    : SFG number=NAME                                   # version
    | INCLUDE file=QUOTED                               # include
    | kind=(SIGNS | NULL | CATEGORY) signs+=sign+       # declaration
    | PSEUDO id=sign '=' signs+=sign+                   # pseudoSign
    | HEAD signs+=sign+                                 # heads
    | ORDER chains+=chain (',' chains+=chain)*          # globalOrder
    | RULE id=name '=' body=choice                      # namedRule
    | ENTRY words+=word+ '=' body=choice                # entry
    | START body=choice                                 # startGraph
    ;

choice   : {CheckDepth();} ways+=sequence ('|' ways+=sequence)* ;
sequence : factors+=factor+ ;
factor   : (used=name | '(' inner=choice ')' | drawn=graph) optional='?'? ;
graph    : id=tag? (arcs=block | anchor='<>') ;

block : '{' {CheckDepth();} items? '}' ;
items : all+=item (',' (all+=item)?)* ;

// An arc that follows or precedes '&' is part of an extension formula.
item
    : DANGLING arcs=block                                                               # danglingRoot
    | '=' only=arc                                                                      # constraintArc
    | ('&' arcs+=arc)+                                                                  # extension
    | first=label (('<' later+=label)+ | end=target ('&' arcs+=arc)*)                   # arcOrOrder
    ;

arc    : first=label end=target ;
target : optional='?'? ':'? id=tag? (value=name arcs=block? | arcs=block | anchor='<>')? ;
chain  : labels+=label ('<' labels+=label)+ ;
label  : left=('[' | '(') signs+=sign (',' signs+=sign)* right=(']' | ')') ;
tag    : '#' id=NAME ;
word   : form=name (':' lemma=name)? ;
sign   : NAME | '/' ;
name   : NAME | QUOTED | DANGLING ;
