<?xml version="1.0" encoding="utf-8"?>
<doc>
<assembly><name>Zoo.Fs</name></assembly>
<members>
<member name="T:Zoo.Fs.Pond">
<summary>
 A pond.
</summary>
</member>
<member name="T:Zoo.Fs.Fish">
<summary>
 A fish.
</summary>
</member>
<member name="M:Zoo.Fs.Fishing.tryCatch(System.String,Zoo.Fs.Pond)">
<summary>
 Tries to catch one.
</summary>
</member>
</members>
</doc>
