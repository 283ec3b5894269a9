tag 1

hpsg "config.tdl"
selector <SYNSEM LOCAL CAT SUBJ>
selector <SYNSEM LOCAL CAT COMPS>
selector <SYNSEM LOCAL CAT HEAD MOD>
selector <SYNSEM NON-LOCAL SLASH>
raised <SYNSEM LOCAL CAT HEAD>

tree alpha1 = word<>  ; phase 1
tree alpha2 = (head-comps word<> COMPS!)  ; phase 1
tree beta1 predicative = (head-comps word<> COMPS*)  ; phase 1
tree beta2 modifier = (head-adjunct word<> MOD*)  ; phase 1
tree alpha3 = (head-subj SUBJ! word<>)  ; phase 1
tree alpha4 = (head-subj SUBJ! (head-comps word<> COMPS!))  ; phase 1
tree alpha5 = (head-comps (head-comps word<> COMPS!) COMPS!)  ; phase 1
tree alpha6 = (head-subj SUBJ! (head-comps (head-comps word<> COMPS!) COMPS!))  ; phase 1
tree beta3 predicative = (head-comps word<> COMPS*)  ; phase 1
tree beta4 predicative = (head-subj SUBJ! (head-comps word<> COMPS*))  ; phase 1
tree beta5 predicative = (head-subj SUBJ! (head-comps word<> COMPS*))  ; phase 1
tree alpha7 = (filler-head SLASH! word<>)  ; phase 1
tree alpha8 = (filler-head SLASH! (head-subj SUBJ! word<>))  ; phase 1
tree alpha9 = (filler-head SLASH! (head-comps word<> COMPS!))  ; phase 1
tree alpha10 = (filler-head SLASH! (head-subj SUBJ! (head-comps word<> COMPS!)))  ; phase 1
tree alpha11 = (filler-head SLASH! (head-comps (head-comps word<> COMPS!) COMPS!))  ; phase 1
tree beta6 predicative = (head-comps@OA word<> COMPS*)  ; phase 2
tree beta7 modifier = (head-adjunct@OA word<> MOD*)  ; phase 2
tree alpha12 = (head-subj@OA SUBJ! word<>)  ; phase 2
tree alpha13 = word<>@OA  ; phase 2
tree alpha14 = (head-subj@OA SUBJ! (head-comps word<> COMPS!))  ; phase 2
tree alpha15 = (head-comps@OA word<> COMPS!)  ; phase 2
tree alpha16 = (head-subj@OA SUBJ! (head-comps (head-comps word<> COMPS!) COMPS!))  ; phase 2
tree alpha17 = (head-comps@OA (head-comps word<> COMPS!) COMPS!)  ; phase 2
tree beta8 predicative = (head-subj@OA SUBJ! (head-comps word<> COMPS*))  ; phase 2
tree alpha18 = (filler-head@OA SLASH! word<>)  ; phase 2
tree alpha19 = (filler-head SLASH! word<>@OA)  ; phase 2
tree alpha20 = (filler-head@OA SLASH! word<>@OA)  ; phase 2
tree alpha21 = (filler-head@OA SLASH! (head-subj SUBJ! word<>))  ; phase 2
tree alpha22 = (filler-head@OA SLASH! (head-comps word<> COMPS!))  ; phase 2
tree alpha23 = (filler-head SLASH! (head-comps@OA word<> COMPS!))  ; phase 2
tree alpha24 = (filler-head@OA SLASH! (head-comps@OA word<> COMPS!))  ; phase 2
tree alpha25 = (filler-head@OA SLASH! (head-subj SUBJ! (head-comps word<> COMPS!)))  ; phase 2
tree alpha26 = (filler-head@OA SLASH! (head-comps (head-comps word<> COMPS!) COMPS!))  ; phase 2
tree alpha27 = (filler-head SLASH! (head-subj@OA SUBJ! word<>))  ; phase 3
tree alpha28 = (filler-head@OA SLASH! (head-subj@OA SUBJ! word<>))  ; phase 3
tree alpha29 = (filler-head SLASH! (head-subj@OA SUBJ! (head-comps word<> COMPS!)))  ; phase 3
tree alpha30 = (filler-head@OA SLASH! (head-subj@OA SUBJ! (head-comps word<> COMPS!)))  ; phase 3
tree alpha31 = (filler-head SLASH! (head-comps@OA (head-comps word<> COMPS!) COMPS!))  ; phase 3
tree alpha32 = (filler-head@OA SLASH! (head-comps@OA (head-comps word<> COMPS!) COMPS!))  ; phase 3

family name = alpha1
family marking-preposition = alpha2
family infinitive-marker = beta1 beta6
family vp-adverb = beta2 beta7
family intransitive-verb = alpha1 alpha3 alpha12 alpha13
family transitive-verb = alpha2 alpha4 alpha14 alpha15
family ditransitive-verb = alpha5 alpha6 alpha16 alpha17
family bridge-verb = beta3 beta4 beta8 beta6
family equi-verb = beta3 beta5 beta8 beta6
family intransitive-verb+subject-extraction = alpha7 alpha18 alpha19 alpha20
family transitive-verb+complement-extraction = alpha8 alpha21 alpha27 alpha28 alpha19 alpha20
family transitive-verb+subject-extraction = alpha9 alpha22 alpha23 alpha24
family ditransitive-verb+complement-extraction = alpha10 alpha25 alpha29 alpha30 alpha23 alpha24
family ditransitive-verb+subject-extraction = alpha11 alpha26 alpha31 alpha32

changes beta3 = head-subj
changes beta5
changes beta6
changes beta7
changes beta8

anchor "[ SUBJ < >, COMPS < >, MOD < >, SLASH < >, HEAD noun ]"
    = name
anchor "[ SUBJ < >, COMPS < [ SUBJ < >, COMPS < >, MOD < >, SLASH < >, HEAD noun ] >, MOD < >, SLASH < >, HEAD prep ]"
    = marking-preposition
anchor "[ SUBJ #1 & < [ SUBJ < >, COMPS < >, MOD < >, SLASH < >, HEAD noun ] >, COMPS < [ SUBJ #1, COMPS < >, MOD < >, SLASH #2, HEAD verb ] >, MOD < >, SLASH #2, HEAD verb ]"
    = infinitive-marker
anchor "[ SUBJ < >, COMPS < >, MOD < [ SUBJ < [ ] >, COMPS < >, MOD < >, HEAD verb ] >, SLASH < >, HEAD adverb ]"
    = vp-adverb
anchor "[ SUBJ < [ SUBJ < >, COMPS < >, MOD < >, SLASH < >, HEAD noun ] >, COMPS < >, MOD < >, SLASH < >, HEAD verb ]"
    = intransitive-verb
anchor "[ SUBJ < [ SUBJ < >, COMPS < >, MOD < >, SLASH < >, HEAD noun ] >, COMPS < [ SUBJ < >, COMPS < >, MOD < >, SLASH < >, HEAD noun ] >, MOD < >, SLASH < >, HEAD verb ]"
    = transitive-verb
anchor "[ SUBJ < [ SUBJ < >, COMPS < >, MOD < >, SLASH < >, HEAD noun ] >, COMPS < [ SUBJ < >, COMPS < >, MOD < >, SLASH < >, HEAD verb ] >, MOD < >, SLASH < >, HEAD verb ]"
    = transitive-verb
anchor "[ SUBJ < [ SUBJ < >, COMPS < >, MOD < >, SLASH < >, HEAD noun ] >, COMPS < [ SUBJ < >, COMPS < >, MOD < >, SLASH < >, HEAD noun ], [ SUBJ < >, COMPS < >, MOD < >, SLASH < >, HEAD prep ] >, MOD < >, SLASH < >, HEAD verb ]"
    = ditransitive-verb
anchor "[ SUBJ < [ SUBJ < >, COMPS < >, MOD < >, SLASH < >, HEAD noun ] >, COMPS < [ SUBJ < >, COMPS < >, MOD < >, SLASH #1, HEAD verb ] >, MOD < >, SLASH #1, HEAD verb ]"
    = bridge-verb
anchor "[ SUBJ < [ SUBJ < >, COMPS < >, MOD < >, SLASH < >, HEAD noun ] >, COMPS < [ SUBJ < [ ] >, COMPS < >, MOD < >, SLASH #1, HEAD verb ] >, MOD < >, SLASH #1, HEAD verb ]"
    = equi-verb
anchor "[ SUBJ < >, COMPS < >, MOD < >, SLASH < [ SUBJ < >, COMPS < >, MOD < >, HEAD noun ] >, HEAD verb ]"
    = intransitive-verb+subject-extraction
anchor "[ SUBJ < [ SUBJ < >, COMPS < >, MOD < >, SLASH < >, HEAD noun ] >, COMPS < >, MOD < >, SLASH < [ SUBJ < >, COMPS < >, MOD < >, HEAD noun ] >, HEAD verb ]"
    = transitive-verb+complement-extraction
anchor "[ SUBJ < >, COMPS < [ SUBJ < >, COMPS < >, MOD < >, SLASH < >, HEAD noun ] >, MOD < >, SLASH < [ SUBJ < >, COMPS < >, MOD < >, HEAD noun ] >, HEAD verb ]"
    = transitive-verb+subject-extraction
anchor "[ SUBJ < >, COMPS < [ SUBJ < >, COMPS < >, MOD < >, SLASH < >, HEAD verb ] >, MOD < >, SLASH < [ SUBJ < >, COMPS < >, MOD < >, HEAD noun ] >, HEAD verb ]"
    = transitive-verb+subject-extraction
anchor "[ SUBJ < >, COMPS < [ SUBJ < [ ] >, COMPS < >, MOD < >, SLASH < >, HEAD verb ] >, MOD < >, SLASH < [ SUBJ < >, COMPS < >, MOD < >, HEAD noun ] >, HEAD verb ]"
    = transitive-verb+subject-extraction
anchor "[ SUBJ < [ SUBJ < >, COMPS < >, MOD < >, SLASH < >, HEAD noun ] >, COMPS < [ SUBJ < >, COMPS < >, MOD < >, SLASH < >, HEAD prep ] >, MOD < >, SLASH < [ SUBJ < >, COMPS < >, MOD < >, HEAD noun ] >, HEAD verb ]"
    = ditransitive-verb+complement-extraction
anchor "[ SUBJ < >, COMPS < [ SUBJ < >, COMPS < >, MOD < >, SLASH < >, HEAD noun ], [ SUBJ < >, COMPS < >, MOD < >, SLASH < >, HEAD prep ] >, MOD < >, SLASH < [ SUBJ < >, COMPS < >, MOD < >, HEAD noun ] >, HEAD verb ]"
    = ditransitive-verb+subject-extraction

source "config.tdl"
|;;; The fragment of English in Kasper, Kiefer, Netter and Vijay-Shanker, "Compilation of HPSG to TAG" (1995).
|;;; See what it compiles to:  grammargen to-tag -g config.tdl -o kasper.tag
|
|grammar-top    := "kasper.tdl".
|orth-path      := ORTH.
|semantics-path := CONT.
|parsing-roots  := root.
|semarg-type    := variable.
|invent-ltop    := no.
|variable-property-mapping := "variables.vpm".
|
|deleted-daughters          := ARGS.
|parsing-packing-restrictor := RELS ORTH.
|
|;; The compiler would infer all of this from the rules. It is written out as the paper has it.
|tag-selector-features :=
|  "SYNSEM LOCAL CAT SUBJ" "SYNSEM LOCAL CAT COMPS" "SYNSEM LOCAL CAT HEAD MOD" "SYNSEM NON-LOCAL SLASH".
|
|;; Each rule, and which of its daughters selects the other.
|tag-selector-daughters := head-subj 2  head-comps 1  head-adjunct 1  filler-head 2.
|
|;; Beyond the paper's selector features: whether a phrase is nominal or verbal survives any adjunction,
|;; and saying so spares useless trees. Only the type is raised, and not the VFORM inside it.
|tag-raised-features := "SYNSEM LOCAL CAT HEAD".
|
source "kasper.tdl"
|:begin :type.
|:include "types".
|:end :type.
|
|:begin :instance :status lex-entry.
|:include "lexicon".
|:end :instance.
|
|:begin :instance :status rule.
|:include "schemata".
|:end :instance.
|
|:begin :instance :status lex-rule.
|:include "extraction".
|:end :instance.
|
|:begin :instance.
|;; A finite clause that lacks nothing. That may be an embedded question, such as "what Kim gives to Sandy".
|root := sign & [ SYNSEM clause & [ NON-LOCAL.SLASH < > ] ].
|:end :instance.
|
source "types.tdl"
|;;; Lists and other basics
|
|list := *top*.
|null := list.
|cons := list & [ FIRST *top*, REST list ].
|diff-list := *top* & [ LIST list, LAST list ].
|string := *top*.
|
|bool := *top*.
|+ := bool.
|- := bool.
|
|;;; Signs. A head selects the SYNSEM of its arguments by SUBJ and COMPS, an adjunct that of its head by MOD,
|;;; and a phrase with a gap the LOCAL value of its filler by SLASH. These four are the selector features.
|
|sign := *top* & [ SYNSEM synsem, CONT mrs, ARGS list ].
|
|synsem    := *top* & [ LOCAL local, NON-LOCAL non-local ].
|local     := *top* & [ CAT category, INDEX variable ].
|non-local := *top* & [ SLASH list ].
|category  := *top* & [ HEAD head, SUBJ list, COMPS list ].
|
|head   := *top* & [ MOD list ].
|noun   := head & [ MOD < >, WH bool ].
|verb   := head & [ MOD < >, VFORM vform ].
|prep   := head & [ MOD < > ].
|adverb := head.
|
|vform := *top*.
|fin   := vform.
|inf   := vform.
|base  := vform.
|
|;;; Short names for what is selected
|
|complete := synsem & [ LOCAL.CAT [ SUBJ < >, COMPS < > ] ].
|gapless  := complete & [ NON-LOCAL.SLASH < > ].
|np       := gapless & [ LOCAL.CAT.HEAD noun ].
|pp       := gapless & [ LOCAL.CAT.HEAD prep ].
|clause   := complete & [ LOCAL.CAT.HEAD.VFORM fin ].
|vp       := synsem & [ LOCAL.CAT [ HEAD verb, SUBJ < np >, COMPS < > ] ].
|
|gapless-clause := clause & gapless.
|
|;;; Semantics: a bag of relations, without scope
|
|variable := *top*.
|event    := variable.
|entity   := variable.
|handle   := variable.
|
|relation  := *top* & [ PRED string, LBL handle, ARG0 variable ].
|relation1 := relation & [ ARG1 variable ].
|relation2 := relation1 & [ ARG2 variable ].
|relation3 := relation2 & [ ARG3 variable ].
|
|hook := *top* & [ LTOP handle ].
|mrs  := *top* & [ HOOK hook, RELS diff-list ].
|
|;;; Phrases
|
|phrase := sign &
|  [ CONT [ HOOK #hook, RELS [ LIST #first, LAST #last ] ],
|    ARGS < [ CONT [ HOOK #hook, RELS [ LIST #first, LAST #middle ] ] ],
|           [ CONT [ HOOK #hook, RELS [ LIST #middle, LAST #last ] ] ] > ].
|
|head-initial := phrase &
|  [ SYNSEM.LOCAL [ CAT.HEAD #head, INDEX #index ],
|    ARGS < [ SYNSEM.LOCAL [ CAT.HEAD #head, INDEX #index ] ], sign > ].
|
|head-final := phrase &
|  [ SYNSEM.LOCAL [ CAT.HEAD #head, INDEX #index ],
|    ARGS < sign, [ SYNSEM.LOCAL [ CAT.HEAD #head, INDEX #index ] ] > ].
|
|;;; Words
|
|word := sign & [ ORTH list ].
|
|;; An entry has no gap of its own; the rules in extraction.tdl make words that do.
|entry := word.
|
|content-entry := entry &
|  [ KEY #key & [ LBL #top, ARG0 #index ],
|    SYNSEM.LOCAL.INDEX #index,
|    CONT [ HOOK.LTOP #top, RELS <! #key !> ] ].
|
|empty-entry := entry & [ CONT.RELS <! !> ].
|
|noun-word := content-entry & [ SYNSEM np & [ LOCAL.INDEX entity ] ].
|name      := noun-word & [ SYNSEM.LOCAL.CAT.HEAD.WH - ].
|wh-word   := noun-word & [ SYNSEM.LOCAL.CAT.HEAD.WH + ].
|
|;; "to Sandy" stands for Sandy.
|marking-preposition := empty-entry &
|  [ SYNSEM [ LOCAL [ CAT [ HEAD prep, SUBJ < >, COMPS < np & [ LOCAL.INDEX #index ] > ], INDEX #index ],
|             NON-LOCAL.SLASH < > ] ].
|
|;; The paper's T2. It asks for a subject that it does not itself license.
|vp-adverb := content-entry &
|  [ SYNSEM gapless & [ LOCAL [ CAT.HEAD adverb & [ MOD < vp & [ LOCAL.INDEX #event ] > ], INDEX event ] ],
|    KEY.ARG1 #event ].
|
|;;; Verbs
|
|verb-word := content-entry &
|  [ SYNSEM.LOCAL [ CAT [ HEAD verb, SUBJ < np & [ LOCAL.INDEX #subject ] > ], INDEX event ],
|    KEY.ARG1 #subject ].
|
|;; Nothing can be extracted out of the complements of these.
|island-verb := verb-word & [ SYNSEM.NON-LOCAL.SLASH < > ].
|
|intransitive-verb := island-verb & [ SYNSEM.LOCAL.CAT.COMPS < > ].
|
|transitive-verb := island-verb &
|  [ SYNSEM.LOCAL.CAT.COMPS < np & [ LOCAL.INDEX #object ] >,
|    KEY.ARG2 #object ].
|
|;; The paper's T4 and T5, once its first object is extracted.
|ditransitive-verb := island-verb &
|  [ SYNSEM.LOCAL.CAT.COMPS < np & [ LOCAL.INDEX #thing ], pp & [ LOCAL.INDEX #receiver ] >,
|    KEY [ ARG2 #thing, ARG3 #receiver ] ].
|
|clause-verb := island-verb &
|  [ SYNSEM.LOCAL.CAT.COMPS < gapless-clause & [ LOCAL.INDEX #clause ] >,
|    KEY.ARG2 #clause ].
|
|;; A bridge verb has the gap of its complement.
|bridge := entry &
|  [ SYNSEM [ LOCAL.CAT.COMPS < [ NON-LOCAL.SLASH #slash ] >,
|             NON-LOCAL.SLASH #slash ] ].
|
|bridge-verb := verb-word & bridge &
|  [ SYNSEM.LOCAL.CAT.COMPS < clause & [ LOCAL.INDEX #clause ] >,
|    KEY.ARG2 #clause ].
|
|;; The paper's T1. The two subjects have one index, but are not one SYNSEM.
|equi-verb := verb-word & bridge &
|  [ SYNSEM.LOCAL.CAT.COMPS < vp & [ LOCAL [ CAT [ HEAD.VFORM inf, SUBJ < [ LOCAL.INDEX #subject ] > ],
|                                            INDEX #action ] ] >,
|    KEY [ ARG1 #subject, ARG2 #action ] ].
|
|;; The paper's T3 and T6. The subject is that of the complement.
|raising := bridge &
|  [ SYNSEM.LOCAL.CAT [ HEAD verb, SUBJ #subject, COMPS < vp & [ LOCAL.CAT.SUBJ #subject ] > ] ].
|
|raising-verb := raising & content-entry &
|  [ SYNSEM.LOCAL [ CAT.COMPS < [ LOCAL [ CAT.HEAD.VFORM inf, INDEX #state ] ] >, INDEX event ],
|    KEY.ARG1 #state ].
|
|infinitive-marker := raising & empty-entry &
|  [ SYNSEM.LOCAL [ CAT [ HEAD.VFORM inf, COMPS < [ LOCAL [ CAT.HEAD.VFORM base, INDEX #event ] ] > ],
|                   INDEX #event ] ].
|
|;;; What the rules in extraction.tdl have in common
|
|extraction := word &
|  [ SYNSEM.LOCAL [ CAT.HEAD #head & verb, INDEX #index ],
|    CONT #content,
|    ARGS < entry & [ SYNSEM [ LOCAL [ CAT.HEAD #head, INDEX #index ], NON-LOCAL.SLASH < > ],
|                     CONT #content ] > ].
|
source "lexicon.tdl"
|;;; There is no inflection or agreement: each verb has an entry for its base form and one for a finite form.
|
|kim    := name & [ ORTH < "kim" >, KEY.PRED "kim" ].
|sandy  := name & [ ORTH < "sandy" >, KEY.PRED "sandy" ].
|books  := name & [ ORTH < "books" >, KEY.PRED "books" ].
|i      := name & [ ORTH < "i" >, KEY.PRED "i" ].
|what   := wh-word & [ ORTH < "what" >, KEY.PRED "what" ].
|who    := wh-word & [ ORTH < "who" >, KEY.PRED "who" ].
|
|to-p   := marking-preposition & [ ORTH < "to" > ].
|to-inf := infinitive-marker & [ ORTH < "to" > ].
|often  := vp-adverb & [ ORTH < "often" >, KEY.PRED "often" ].
|
|sleep  := intransitive-verb & [ ORTH < "sleep" >, KEY.PRED "sleep", SYNSEM.LOCAL.CAT.HEAD.VFORM base ].
|sleeps := intransitive-verb & [ ORTH < "sleeps" >, KEY.PRED "sleep", SYNSEM.LOCAL.CAT.HEAD.VFORM fin ].
|
|like   := transitive-verb & [ ORTH < "like" >, KEY.PRED "like", SYNSEM.LOCAL.CAT.HEAD.VFORM base ].
|likes  := transitive-verb & [ ORTH < "likes" >, KEY.PRED "like", SYNSEM.LOCAL.CAT.HEAD.VFORM fin ].
|
|give   := ditransitive-verb & [ ORTH < "give" >, KEY.PRED "give", SYNSEM.LOCAL.CAT.HEAD.VFORM base ].
|gives  := ditransitive-verb & [ ORTH < "gives" >, KEY.PRED "give", SYNSEM.LOCAL.CAT.HEAD.VFORM fin ].
|
|know   := clause-verb & [ ORTH < "know" >, KEY.PRED "know", SYNSEM.LOCAL.CAT.HEAD.VFORM base ].
|knows  := clause-verb & [ ORTH < "knows" >, KEY.PRED "know", SYNSEM.LOCAL.CAT.HEAD.VFORM fin ].
|know-1 := clause-verb & [ ORTH < "know" >, KEY.PRED "know", SYNSEM.LOCAL.CAT.HEAD.VFORM fin ].
|
|think  := bridge-verb & [ ORTH < "think" >, KEY.PRED "think", SYNSEM.LOCAL.CAT.HEAD.VFORM base ].
|thinks := bridge-verb & [ ORTH < "thinks" >, KEY.PRED "think", SYNSEM.LOCAL.CAT.HEAD.VFORM fin ].
|
|want   := equi-verb & [ ORTH < "want" >, KEY.PRED "want", SYNSEM.LOCAL.CAT.HEAD.VFORM base ].
|wants  := equi-verb & [ ORTH < "wants" >, KEY.PRED "want", SYNSEM.LOCAL.CAT.HEAD.VFORM fin ].
|
|try    := equi-verb & [ ORTH < "try" >, KEY.PRED "try", SYNSEM.LOCAL.CAT.HEAD.VFORM base ].
|tries  := equi-verb & [ ORTH < "tries" >, KEY.PRED "try", SYNSEM.LOCAL.CAT.HEAD.VFORM fin ].
|
|seem   := raising-verb & [ ORTH < "seem" >, KEY.PRED "seem", SYNSEM.LOCAL.CAT.HEAD.VFORM base ].
|seems  := raising-verb & [ ORTH < "seems" >, KEY.PRED "seem", SYNSEM.LOCAL.CAT.HEAD.VFORM fin ].
|
source "schemata.tdl"
|;;; In each schema one daughter selects the other by a list, which the mother has without that item.
|;;; SLASH is passed up from the head alone.
|
|head-subj := head-final &
|  [ SYNSEM clause & [ NON-LOCAL.SLASH #slash ],
|    ARGS < [ SYNSEM #subject ],
|           [ SYNSEM [ LOCAL.CAT [ SUBJ < #subject >, COMPS < > ], NON-LOCAL.SLASH #slash ] ] > ].
|
|;; The paper takes all complements at once. Here it is one at a time.
|head-comps := head-initial &
|  [ SYNSEM [ LOCAL.CAT [ SUBJ #subject, COMPS #rest ], NON-LOCAL.SLASH #slash ],
|    ARGS < [ SYNSEM [ LOCAL.CAT [ SUBJ #subject, COMPS < #complement . #rest > ], NON-LOCAL.SLASH #slash ] ],
|           [ SYNSEM #complement ] > ].
|
|;; Here the selector is not the head. MOD is reduced since the mother has the other daughter's HEAD.
|head-adjunct := phrase &
|  [ SYNSEM #head,
|    ARGS < [ SYNSEM gapless & [ LOCAL.CAT.HEAD adverb & [ MOD < #head > ] ] ],
|           [ SYNSEM #head ] > ].
|
|filler-head := head-final &
|  [ SYNSEM gapless-clause,
|    ARGS < [ SYNSEM [ LOCAL #filler & [ CAT.HEAD.WH + ], NON-LOCAL.SLASH < > ] ],
|           [ SYNSEM complete & [ NON-LOCAL.SLASH < #filler > ] ] > ].
|
source "extraction.tdl"
|;;; There are no empty nodes. A lexical rule moves a noun phrase from a valence list to SLASH.
|
|complement-extraction := extraction &
|  [ SYNSEM [ LOCAL.CAT [ SUBJ #subject, COMPS #rest ], NON-LOCAL.SLASH < #gap > ],
|    ARGS < [ SYNSEM.LOCAL.CAT [ SUBJ #subject, COMPS < np & [ LOCAL #gap ] . #rest > ] ] > ].
|
|subject-extraction := extraction &
|  [ SYNSEM [ LOCAL.CAT [ HEAD.VFORM fin, SUBJ < >, COMPS #complements ], NON-LOCAL.SLASH < #gap > ],
|    ARGS < [ SYNSEM.LOCAL.CAT [ SUBJ < [ LOCAL #gap ] >, COMPS #complements ] ] > ].
|
source "variables.vpm"
|event  <> e
|entity <> x
|handle <> h
|*      >> u
|
