namespace QHtml.Cli.Tests.Server;

public sealed class RenameTests : IDisposable
{
    private readonly Project _project = new();

    public void Dispose() => _project.Dispose();

    [Theory]
    [InlineData("<param name=‸A>{A} { A.A:A} {{A}} A {Ab}<!-- {A} -->", "<param name=Z>{Z} { Z.A:A} {{A}} A {Ab}<!-- {A} -->")]
    [InlineData(
        "<param name=A><a href='/{A‸}' name={A} class='A {A}' style='top: {A}px'><Part x={A}><style>b {A}</style>",
        "<param name=Z><a href='/{Z}' name={A} class='A {Z}' style='top: {Z}px'><Part x={Z}><style>b {A}</style>")]
    [InlineData(
        "<param name=A‸><if test=\"{!A &amp;&amp; (1 < A.B || B.A == 'A')}\"><b class:A={A != null}>",
        "<param name=Z><if test=\"{!Z &amp;&amp; (1 < Z.B || B.A == 'A')}\"><b class:A={Z != null}>")]
    [InlineData("<param name=A‸><for each=A in={A}>{A}</for>{A}", "<param name=Z><for each=A in={Z}>{A}</for>{Z}")]
    [InlineData(
        "<param name=A><for each=x in={A}>{‸x}<for each=x in={x}>{x}</for>{x}</for><for each=x in={A}>{x}</for>",
        "<param name=A><for each=Z in={A}>{Z}<for each=x in={Z}>{x}</for>{Z}</for><for each=x in={A}>{x}</for>")]
    [InlineData(
        "<param name=‸Grade type=Shop.Grade><if test={Grade == Grade.Rare}><if test={Grade.Rare != Grade}>",
        "<param name=Z type=Shop.Grade><if test={Z == Grade.Rare}><if test={Grade.Rare != Z}>")]
    public void A_name_changes_wherever_it_is_meant(string markup, string expected)
    {
        var edits = _project.Request("rename", "Card.qhtml", markup, "Z")["result"]["changes"][_project.UriOf("Card.qhtml")].AsArray();

        var renamed = edits.Reverse().Aggregate(markup.Replace("‸", ""), (text, edit) =>
            text[..(int)edit["range"]["start"]["character"]] + edit["newText"] + text[(int)edit["range"]["end"]["character"]..]);
        Assert.Equal(expected, renamed);
    }

    [Theory]
    [InlineData("<param name=‸A>", "a b", "no C# identifier")]
    [InlineData("<param name=‸A><param name=B>", "B", "has a PARAM 'B' already")]
    [InlineData("<param name=‸A><for each=x in={A}>{A}</for>", "x", "change its meaning")]
    [InlineData("<param name=A><for each=‸x in={A}>{A}</for>", "A", "change its meaning")]
    [InlineData("<param name=‸A><if test={A == Grade.Rare}>", "Grade", "change its meaning")]
    public void A_name_that_would_break_the_file_is_refused(string markup, string newName, string reason) =>
        Assert.Contains(reason, (string)_project.Request("rename", "Card.qhtml", markup, newName)["error"]["message"]);

    [Theory]
    [InlineData("<param name=Ab>{A‸b.C}", "0:16-0:18")]
    [InlineData("<param name=Ab>{Ab.C‸}", "")]
    [InlineData("<param name=Ab><‸b>", "")]
    public void Only_a_PARAM_or_a_loop_variable_can_be_renamed(string markup, string range) =>
        Assert.Equal(range, _project.Ask("prepareRename", markup) is { } found ? Editor.Show(found) : "");
}
