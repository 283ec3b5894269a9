<mcgrammar><morphs>
  <morph lex="gelé"><lemmaref name="géler" cat="vé"/></morph>
</morphs></mcgrammar>
