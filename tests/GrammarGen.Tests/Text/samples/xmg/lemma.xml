<mcgrammar><lemmas>
  <lemma name="géler" cat="vé"><anchor tree_id="family[@name=défaut]"/></lemma>
</lemmas></mcgrammar>
