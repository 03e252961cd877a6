using System.Text;
using System.Text.Json.Nodes;
using QHtml.Tests.Images.Samples;
using QHtml.Tests.Resources.Samples;

namespace QHtml.Fuzz;

/// <summary>The project's own samples, as the fuzzer's first inputs.</summary>
internal static class Seeds
{
    // What the conformance cases and the workloads do not use.
    private static readonly string[] MoreMarkup =
    [
        "<param name=A type='List<int>'><param name=C type=SKColor default=red><for each=a in={A} type=int><if test={!a}>{a.B:F2}<elseif test={C}>{{<else><doc name=D></if></for>",
        "<!DOCTYPE html><html><head><title>t</title><style>a{}</style></head><body dir=rtl maxwidth=9 data-x=1><h1>a</h1><ol><li>b<li><ul><li>c</ul></ol><p align=center>d<sub>e</sub>",
        "<param name=U><table width=50% radius=2><thead><tr><th colspan=2 rowspan=3 nowrap><a href='/x/{U}' name=L>&#x41;&amp;</a></th></tr></thead><if test={U}><tr><td></td></tr></if></table>",
        "<img src=a.png res='BMP=#1' width=auto alt=x><txt file=a codepage=1251 size=9 format=html><txt id=0><control id=-1 name=N><bgsound file=s playfrom=heap><& say><! c>",
    ];

    private static readonly string[] MoreCss =
    [
        "@charset 'x'; @media only screen and (prefers-color-scheme: dark) { .a { --d: flex } } b { display: var(--d, none) }",
        "@font-face { font-family: A; src: url(a.ttf) format('x'); font-weight: 1 900; font-style: italic } html > body { font: 1em A }",
        "width: calc({A}% - var(--p)); color: rgb({A} 0 var(--n)); background: url({A}), radial-gradient({A}px at left, {A}, red)",
        ".b { --s: 0 0 red; --t: scale(2) } .c { box-shadow: var(--s, 1px 1px), 0 0; transform: var(--t, none); aspect-ratio: auto 1/2 }",
        "text-decoration: underline wavy 1px; font-feature-settings: 'a\\62 cd' 2; display: -webkit-box; -webkit-line-clamp: {A}",
    ];

    private static readonly string[] Imports =
    [
        "<param name=A><P b='x{A}' n=1 on>a<if test={A} slot=s><td>b</td></if></P><P b={A}/>"
            + "|<param name=B><param name=N type=int default=2><param name=On type=bool default=false>"
            + "<b>{B}<slot></b><slot name=s>c</slot>",
        "<style>.a > * { color: var(--c) }</style><table class=a><P><tr></tr></P></table>"
            + "|<import src=P.qhtml><style>:root { --c: red } tr + tr { top: 0 }</style><tr><td><img src=a.png></td></tr><slot>",
        "<param name=A><message key=K n={A} g=f>|"
            + "|<a href='/{N}'>{N, plural, offset:1 =0 {a} one {#} other {{G, select, f {b} other {c}}}}</a>"
            + "|<root><data name='K'><value>&lt;i>{N:F1}&lt;/i> {{ {N, selectordinal, other {#}}</value></data><!-- c --></root>",
    ];

    public static IEnumerable<byte[]> For(string target, string repository) => target switch
    {
        "markup" => Markup(Path.Combine(repository, "tests", "Assets")).Select(Encoding.UTF8.GetBytes),
        "css" => Css(Path.Combine(repository, "tests", "Assets", "styles")).Select(Encoding.UTF8.GetBytes),
        "import" => Imports.Select(Encoding.UTF8.GetBytes),
        "icon" => Pictures(".ico", ".cur", ".ani"),
        "pe" => [Win32Sample.Build(), Assembly()],
        _ => Pictures("." + target),
    };

    private static IEnumerable<string> Markup(string assets) => File.ReadLines(Path.Combine(assets, "conformance", "cases.jsonl"))
        .Select(line => (string)JsonNode.Parse(line)!["markup"])
        .Concat(Directory.GetFiles(Path.Combine(assets, "workloads")).Select(File.ReadAllText))
        .Concat(MoreMarkup)
        .Where(text => text.Length is > 0 and < 4096);

    private static IEnumerable<string> Css(string assets)
    {
        var declarations = File.ReadLines(Path.Combine(assets, "declarations.txt")).Where(line => line.Contains('|'));
        var markups = File.ReadLines(Path.Combine(assets, "cascade.jsonl")).Select(line => (string)JsonNode.Parse(line)["markup"]);
        var sheets = markups.Take(20).Select(markup => markup["<style>".Length..markup.IndexOf("</style>", StringComparison.Ordinal)]);
        return declarations.Select(line => line.Split('|')[^1]).Concat(sheets).Concat(MoreCss);
    }

    private static IEnumerable<byte[]> Pictures(params string[] extensions) =>
        Gallery.Files.Where(file => extensions.Contains(Path.GetExtension(file.Key))).Select(file => file.Value);

    private static byte[] Assembly() => ManagedSample.Assembly(
        "Sample",
        "",
        ("Sample.logo.png", [1, 2, 3]),
        ("Sample.Strings.resources", ManagedSample.Resx(("Greeting", "Hello"), ("NOTE", new byte[] { 65 }), ("7", 7), ("Art", ("Bitmap", new byte[] { 4, 1, 65 })))));
}
