<?xml version="1.0"?>
<graphml>
<key id="w" for="edge" attr.name="weight"><default>2</default></key>
<graph edgedefault="undirected">
<node id="a"/><node id="b"/>
<edge source="a" target="b"><data key="w">5</data></edge>
</graph>
</graphml>
