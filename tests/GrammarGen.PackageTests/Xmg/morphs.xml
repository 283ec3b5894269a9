<mcgrammar>
  <morphs>
    <morph lex="Kim"><lemmaref name="kim" cat="np"><fs/></lemmaref></morph>
    <morph lex="sleeps"><lemmaref name="sleep" cat="v"><fs/></lemmaref></morph>
  </morphs>
</mcgrammar>
