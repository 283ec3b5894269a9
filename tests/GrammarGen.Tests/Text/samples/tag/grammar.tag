tag 1
start S
tree défini = (NP N<>) { NP.b:<qualité> = N.t:<qualité> }
tree énoncé cost 0.5 = (S NP! (VP "été" V<>)) { NP.t:<qualité> = V.t:<qualité> }
tree résumé cost 1.5 = (S NP! (VP V<>)) { NP.t:<qualité> = V.t:<qualité> }
pos NÉ = N
include "lexicon.tag"
