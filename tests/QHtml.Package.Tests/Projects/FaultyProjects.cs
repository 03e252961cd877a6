using System.Text;
using QHtml.Package.Tests.Support;

namespace QHtml.Package.Tests.Projects;

/// <summary>Projects with mistakes. They are apart because the compiler stops after the first stage that has an error.</summary>
internal static class FaultyProjects
{
    public static void WriteHoles(ProjectFolder holes)
    {
        holes.WriteProject();
        holes.Write("Order.cs", "namespace Holes; internal sealed record Order(decimal Total);");
        holes.Write("Member.qhtml", "<param name=Order type=Order>\r\n<b>Total</b>\r\n  {Order.Totl}");
        holes.Write("Tint.qhtml", "<param name=Count type=int>\n<font color={Count}>x</font>");
    }

    public static void WriteOld(ProjectFolder old)
    {
        old.WriteProject(framework: "netstandard2.0");
        old.Write("Tip.qhtml", "<param name=Name>{Name}");
    }

    public static void WriteMistakes(ProjectFolder mistakes)
    {
        mistakes.WriteProject();
        mistakes.Write("Typo.qhtml", "ok\n  <font color=gren>x</font>");
        mistakes.Write("Legacy.qhtml", Encoding.Latin1.GetBytes("<param name=Name><b>Größe</b> {Name}"));
        mistakes.Write("Unmarked.qhtml", Encoding.Unicode.GetBytes("<param name=Name><b>Size</b> {Name}"));
        mistakes.Write("Cards/Chart.qhtml", "<b>Trend</b>\n<doc name=Trend width=9 height=9>");
        mistakes.Write("Chart.cs", """
            namespace Mistakes;
            partial class Chart
            {
                private partial void DrawTrend(SkiaSharp.SKCanvas canvas, SkiaSharp.SKRect bounds, QHtml.DocRequest doc) { }
                object[] Uses() => [new Typo(), new Legacy { Name = "" }, new Unmarked { Name = "" }];
            }
            """);
    }

    public static void WriteSettings(ProjectFolder settings)
    {
        settings.WriteProject(
            """
            <OutputType>Exe</OutputType><CodePage>1252</CodePage><NoWarn>$(NoWarn);QH3004</NoWarn>
            <EnableDefaultQHtmlItems>false</EnableDefaultQHtmlItems><QHtmlEmbedFiles>false</QHtmlEmbedFiles>
            """,
            $"""
            <AdditionalFiles Include="Listed/*.qhtml" />
            <PackageReference Include="{PackedFeed.StrayNativeAssets}" Version="1.2.3" />
            """);
        settings.Write("Unlisted.qhtml", "<fnot>");
        settings.Write("Listed/Accents.qhtml", "Größe");
        settings.Write("Listed/Marked.qhtml", [.. Encoding.UTF8.GetPreamble(), .. "Größe"u8]);
        settings.Write("Listed/Invisible.qhtml", "a <control id=1>");
        settings.Write("Listed/Pictures.qhtml", "<img src=here.png><img src=absent.png>");
        settings.WritePicture("Listed/here.png", 2, 2);
        settings.Write("Program.cs", """
            System.Console.WriteLine(typeof(Settings.Listed.Pictures).Assembly.GetManifestResourceNames().Length);
            QHtml.QHtmlDocument.Parse("<b>" + string.Concat(args));
            """);
    }

    /// <summary>Warnings that NoWarn and .globalconfig silence, and two that nothing does.</summary>
    public static void WriteSilenced(ProjectFolder silenced)
    {
        silenced.WriteProject("<NoWarn>$(NoWarn);QH2006</NoWarn>");
        silenced.Write(".globalconfig", "is_global = true\ndotnet_diagnostic.QH3002.severity = none\ndotnet_diagnostic.QH1103.severity = none\n");
        silenced.Write("Quiet.qhtml", "<img src=absent.png><control id=1>&nosuch;");
        silenced.Write("Loud.qhtml", "a</b>");
        silenced.Write("Program.cs", """static class Program { static object Show(string name) => QHtml.QHtmlDocument.Parse($"<b>{name}</b>"); }""");
    }
}
