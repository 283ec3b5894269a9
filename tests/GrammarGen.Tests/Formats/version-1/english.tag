tag 1

start S { <mode> = ind }

template clause { S.b:<mode> = VP.t:<mode>, NP_0.t:<agr> = VP.t:<agr>, NP_0.t:<case> = nom, VP.b:<> = V.t:<> }
template sg3 { <agr num> = sg, <agr per> = 3 }
template pl3 { <agr num> = pl, <agr per> = 3 }
template present { <mode> = ind, @sg3 }
template plural { <mode> = ind, <agr num> = pl }

tree noun = (NP N<>) { NP.b:<> = N.t:<> }
tree intransitive = (S NP_0! (VP V<>)) { @clause }
tree transitive = (S NP_0! (VP V<> NP_1!)) { @clause, NP_1.t:<case> = acc }
tree particle-first = (S NP_0! (VP V<> PL<+> NP_1!)) { @clause, NP_1.t:<case> = acc }
tree particle-last cost 0.5 = (S NP_0! (VP V<> NP_1! PL<+>)) { @clause, NP_1.t:<case> = acc }
tree object-question = (S_q@NA NP_1! (S NP_0! (VP V<> (NP_e@NA t~)))) {
    @clause
    NP_1.t:<wh> = +
    S_q.b:<mode> = S.t:<mode>
}
tree count-noun = (NP N<>) { NP.b:<> = N.t:<>, NP.t:<det> = +, NP.t:<wh> = - }
tree determiner = (NP_r D<> NP_f*) {
    NP_f.t:<det> = -
    NP_r.b:<det> = +
    NP_r.b:<agr> = NP_f.t:<agr>
    NP_r.b:<agr> = D.t:<agr>
}
tree adjective = (N_r A<> N_f*) { N_r.b:<> = N_f.t:<> }
tree adverb = (VP_r Adv<> VP_f*) { VP_r.b:<> = VP_f.t:<> }
tree noun-pp = (NP_r NP_f* (PP P<> NP!)) { NP_r.b:<> = NP_f.t:<>, NP_f.t:<det> = +, NP.t:<case> = acc }
tree verb-pp = (VP_r VP_f* (PP P<> NP!)) { VP_r.b:<> = VP_f.t:<>, NP.t:<case> = acc }
tree modal = (VP_r V<> VP_f*) { VP_r.b:<mode> = ind, VP_f.t:<mode> = base }
tree that-clause = (S NP_0! (VP V<> (C@NA "that") S_1*)) { @clause, S_1.t:<mode> = ind }
tree bare-clause = (S NP_0! (VP V<> S_1*)) { @clause, S_1.t:<mode> = ind }

family phrasal = particle-first particle-last
family Transitive = transitive object-question

entry sleep/V = intransitive
entry see/V = Transitive
entry look/V up/PL = phrasal
entry think/V = that-clause bare-clause
entry can/V = modal
entry the/D = determiner
entry a/D = determiner { @sg3 }
entry old/A = adjective
entry often/Adv = adverb
entry with/P = noun-pp verb-pp
entry Kim/N = noun { @sg3, <det> = +, <wh> = - }
entry she/N = noun { @sg3, <det> = +, <wh> = - }
entry who/N = noun { @sg3, <det> = +, <wh> = + }
default N = count-noun

form sleeps = sleep/V { @present }
form sleep = sleep/V { @plural }
form sleep = sleep/V { <mode> = base }
form sees = see/V { @present }
form see = see/V { @plural }
form see = see/V { <mode> = base }
form looks = look/V { @present }
form thinks = think/V { @present }
form she = she/N { <case> = nom }
form her = she/N { <case> = acc }
form dog = dog/N { @sg3, <det> = - }
form dogs = dog/N { @pl3 }
form telescope = telescope/N { @sg3, <det> = - }
