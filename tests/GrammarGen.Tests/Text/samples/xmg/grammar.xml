<grammar>
  <entry name="énoncé">
    <family>défaut</family>
    <tree id="énoncé">
      <node type="std"><narg><fs><f name="cat"><sym value="s"/></f></fs></narg>
        <node type="lex"><narg><fs><f name="cat"><sym value="été"/></f></fs></narg></node>
        <node type="anchor"><narg><fs><f name="cat"><sym value="vé"/></f></fs></narg></node>
      </node>
    </tree>
  </entry>
</grammar>
