<?xml version="1.0"?>
<doc>
<assembly>
<name>
Zoo.Vb
</name>
</assembly>
<members>
<member name="T:Zoo.Vb.IGate">
 <summary>Something with a gate.</summary>
</member>
<member name="T:Zoo.Vb.Barn">
 <summary>A barn.</summary>
</member>
<member name="M:Zoo.Vb.Barn.Unlock">
 <summary>Implements a member under another name.</summary>
</member>
<member name="P:Zoo.Vb.Barn.Stall(System.Int32)">
 <summary>The default property.</summary>
</member>
<member name="P:Zoo.Vb.Barn.Hay(System.Int32,System.Int32)">
 <summary>A property with parameters that is not the default.</summary>
</member>
</members>
</doc>
