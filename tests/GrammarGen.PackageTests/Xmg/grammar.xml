<!-- A model-written grammar in XMG's format, for the sentence "Kim sleeps". -->
<grammar>
  <entry name="name">
    <family>name</family>
    <tree><node type="anchor"><narg><fs><f name="cat"><sym value="np"/></f></fs></narg></node></tree>
  </entry>
  <entry name="clause">
    <family>verb</family>
    <tree>
      <node type="std">
        <narg><fs><f name="cat"><sym value="s"/></f></fs></narg>
        <node type="subst"><narg><fs><f name="cat"><sym value="np"/></f></fs></narg></node>
        <node type="anchor"><narg><fs><f name="cat"><sym value="v"/></f></fs></narg></node>
      </node>
    </tree>
  </entry>
</grammar>
