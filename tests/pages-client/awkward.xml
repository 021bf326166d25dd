<?xml version="1.0"?>
<!-- Comments for Zoo.dll, with all that a reader of Markdown could take for markup. -->
<doc>
  <members>
    <member name="T:Zoo.Animals.Cat">
      <summary>List&lt;T&gt; {x} a|b *c* _d_ `e` \ [f](g) ~~h~~ $i$ &amp;amp; and <c>a | `b` &lt;T&gt; {c}\</c></summary>
      <remarks>
        <para>import x from 'y'</para>
        <para>export default 1</para>
        <para># one</para><para>1. two</para><para>- three</para><para>---</para><para>===</para><para>&gt; four</para>
        <para>!!! note</para><para>:::tip</para><para>[a]: b</para><para>{: .five}</para><para>&lt;!-- six --&gt;</para>
        <para><c>&lt;div&gt;</c> <c>&lt;!--</c> <c>&lt;script&gt;</c> <c>```</c>`<c>a</c>` a__b__c __d__ 2*3*4</para>
        <para>
          ## Typed **strong *and* <c>code</c>**, a**b**c, **d.**e and [a `link`](https://example.com/{f})

          - one
            1. two {g}
          - > three

          | h | i |
          |---|---|
          | `j` | *k* &lt;l&gt; |
        </para>
        <script>alert(1)</script>
        <b onclick="alert(1)">bold <i>over<para>two</para></i> paragraphs</b>
        Look!<see cref="T:Zoo.Animals.Herd`1"/> <see href="https://example.com/a_(b)?c=d&amp;copy;">[e]</see>
        https://example.com/_a_/{b} <a href="javascript:alert(1)">f</a> <a href="../nowhere.md">g</a>
        <list type="bullet">
          <item><term>a*</term><description><para>b</para><para>c</para>
            <list type="number"><item>- d</item><item>e<ul><li>f</li></ul></item></list>
          </description></item>
          <item><code language="html">
            &lt;script&gt;

            &lt;/script&gt;
            ```
          </code>g</item>
        </list>
        <note type="caution"><para>a</para><ul><li>b</li></ul><code>
          c {
          }
        </code>d</note>
        <list type="table">
          <listheader><term>|</term><description><c>||</c></description></listheader>
          <item><term>\</term><description>`a|b` <c>`</c> | <c>c\|d</c><ul><li>e</li></ul></description></item>
          <item><term><c>\</c></term><description><c>x</c></description></item>
        </list>
      </remarks>
    </member>
    <member name="M:Zoo.Animals.Cat.Speak(System.Int32)">
      <summary>`a` | {b} <c>c || d</c> &lt;T&gt;_e_. Second.</summary>
      <param name="times"><list type="number"><item>a</item></list></param>
      <returns><code>
        a
      </code></returns>
      <exception cref="!:Gone&lt;T&gt;">&gt; 0</exception>
      <seealso href="https://example.com/{a} b">*c*</seealso>
    </member>
    <member name="F:Zoo.Signatures.Wide.Top">
      <summary>a | b<para>{c}</para></summary>
      <remarks><code>
        d | e
        f
      </code></remarks>
    </member>
  </members>
</doc>
