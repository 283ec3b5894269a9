// TDL as DELPH-IN's TdlRFC describes it, with the deprecated forms. The grammar is LL(1), so the generated parser never
// calls adaptive prediction, and TdlTokenStream relies on that. No parse tree is kept: the actions, which are in
// TdlParser.cs, build the records of TdlSyntax.cs on stacks.
parser grammar TdlParser;

options { tokenVocab = TdlLexer; }

statement
    : definition
    | set=( LETTER_SET | WILD_CARD )                     { AddLetterSet($set); }
    | INCLUDE STRING DOT                                 { AddInclude($STRING); }
    | BEGIN ( kind=TYPE | kind=INSTANCE ( STATUS NAME )? ) DOT
                                                         { AddBegin($BEGIN, $kind.type == TYPE, $NAME); }
    | END kind=( TYPE | INSTANCE ) DOT                   { AddEnd($END, $kind.type == TYPE); }
    ;

definition
    : DEFINED_NAME op=( DEFINE | ADD )
      docstring* ( affix docstring* )?
      ( term docstring* ( ( AND docstring* term | { RequireOldDocstring(); } avm ) docstring* )* )?
      { RequireBody($op.type == ADD); } DOT              { AddDefinition($DEFINED_NAME, $op.type == ADD); }
    ;

docstring
    : DOCSTRING                                          { PushDocstring($DOCSTRING); }
    ;

affix
    : kind=( PREFIX | SUFFIX )
      ( AFFIX_PATTERN { PushAffixPattern($AFFIX_PATTERN); } )+
                                                         { SetAffix($kind); }
    ;

conjunction returns [Term[] terms]
@init { int mark = EnterConjunction(); }
    : term ( AND term )*                                 { $terms = ExitConjunction(mark); }
    ;

term
    : atom=( NAME | STRING | SYMBOL | REGEX | COREFERENCE ) { PushAtom($atom); }
    | avm
    | list
    | diffList
    ;

avm
@init { int mark = _attributes.Count; }
    : AVM_OPEN ( attribute ( COMMA attribute )* )? AVM_CLOSE { PushAvm($start, mark); }
    ;

attribute returns [string[] path]
    : feature=NAME { PushFeature($feature); } ( DOT feature=NAME { PushFeature($feature); } )*
      { $path = TakePath(); } conjunction                { PushAttribute($start, $path, $conjunction.terms); }
    ;

list
@init { int mark = _items.Count; Term[] tail = null; }
    : LIST_OPEN
      ( open=ELLIPSIS
      | item ( COMMA { RequireNoEllipsis($open); } ( item | open=ELLIPSIS ) )*
        ( DOT { RequireNoEllipsis($open); } conjunction { tail = $conjunction.terms; } )?
      )?
      LIST_CLOSE                                         { PushList($start, mark, $open != null, tail); }
    ;

diffList
@init { int mark = _items.Count; }
    : DIFF_LIST_OPEN ( item ( COMMA item )* )? DIFF_LIST_CLOSE { PushDiffList($start, mark); }
    ;

item
    : conjunction                                        { _items.Add($conjunction.terms); }
    ;
