<mcgrammar>
  <lemmas>
    <lemma name="kim" cat="np"><anchor tree_id="family[@name=name]"/></lemma>
    <lemma name="sleep" cat="v"><anchor tree_id="family[@name=verb]"/></lemma>
  </lemmas>
</mcgrammar>
