using System.Text;
using QHtml.Package.Tests.Support;

namespace QHtml.Package.Tests.Projects;

/// <summary>A library and a program that must build. The program prints what it finds, one "key=value" a line.</summary>
internal static class ShopProjects
{
    public const string Sheet = "../Common/C#; 50%/brand.css";

    public const string SheetText = """
        @font-face { font-family: Brand; src: url(../box.ttf) }
        div { font-family: Brand; background: url(../tile.png); colr: red }
        """;

    private const string EncodedMarkup = "<!-- two\nlines -->\n<table border=1>\n<tr><td>Größe\n<b>é</b></td></tr>\n</table>\n";

    public static void WriteLibrary(ProjectFolder library)
    {
        library.WriteProject(
            """
            <Nullable>disable</Nullable><ImplicitUsings>disable</ImplicitUsings><LangVersion>11</LangVersion>
            <TreatWarningsAsErrors>true</TreatWarningsAsErrors><GenerateDocumentationFile>true</GenerateDocumentationFile>
            <AnalysisLevel>latest-recommended</AnalysisLevel>
            """,
            """<AdditionalFiles Update="**/*.qhtml" Accessibility="public" />""",
            framework: "net8.0");
        library.Write("Badge.qhtml", """
            <param name=Title><param name=Tags type="IReadOnlyList<string>"><param name=Tint type=SKColor default=red>
            <font color={Tint}>{Title}</font><for each=tag in={Tags} type=string> #{tag}<txt name=Mark format=none></for>
            <doc name=Dot width=4 height=4><control id=1 name=Close width=4 height=4><a name=More></a>
            """);
        library.Write("Badge.cs", """
            namespace Library
            {
                partial class Badge
                {
                    private partial string GetMarkText(QHtml.TextRequest text, string tag) => "!";
                    private partial void DrawDot(SkiaSharp.SKCanvas canvas, SkiaSharp.SKRect bounds, QHtml.DocRequest doc) { }
                }
            }
            """);
        library.Write("Logo.qhtml", "<img src=logo.png>");
        library.WritePicture("logo.png", 9, 2);
    }

    /// <summary>It has QHtml only through the library.</summary>
    public static void WriteProgram(ProjectFolder shop)
    {
        shop.WriteProject(
            "<OutputType>Exe</OutputType><Nullable>enable</Nullable><ImplicitUsings>enable</ImplicitUsings>",
            """
            <ProjectReference Include="../Library/Library.csproj" />
            <AdditionalFiles Include="../Common/Footer.qhtml" Link="Parts#1/Footer.qhtml" />
            <AdditionalFiles Include="Twice.qhtml" Namespace="Elsewhere" ClassName="Once" />
            <AdditionalFiles Include="./Twice.qhtml" />
            """,
            installsPackage: false);
        foreach (var name in (string[])["Cards/Tip", "Menus/Tip", "my-tip.v2", "404", "Größe", "Twice", "C#/50% (a;b) & @c", "[id]/it's"])
        {
            shop.Write(name + ".qhtml", name);
        }

        shop.Write("X.QHTML", "X");
        shop.Write("Empty.qhtml", "");
        WriteEncodings(shop);
        WriteEmbedding(shop);
        WriteSheets(shop);
        WriteTranslations(shop);
        WriteComponents(shop);
        shop.Write("Program.cs", """
            using System.Globalization;
            using System.Security.Cryptography;
            using QHtml;

            Console.OutputEncoding = new System.Text.UTF8Encoding(false);
            CultureInfo.CurrentUICulture = CultureInfo.InvariantCulture;
            var assembly = typeof(Program).Assembly;
            foreach (var type in assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(QHtmlView))))
            {
                using var view = (QHtmlView)Activator.CreateInstance(type)!;
                Console.WriteLine($"text {type}={view.PlainText}");
                Console.WriteLine($"size {type}={view.Size.Width}x{view.Size.Height}");
                Console.WriteLine($"problems {type}={view.Diagnostics.Count}");
                if (type.Namespace == "Shop.Encodings")
                {
                    view.Save("view.png");
                    Console.WriteLine($"picture {type}={Convert.ToHexString(SHA256.HashData(File.ReadAllBytes("view.png")))}");
                }
            }

            Console.WriteLine($"badge={new Library.Badge { Title = "New", Tags = ["a", "b"] }.PlainText.Trim()}");
            Console.WriteLine($"logo={new Library.Logo().Size.Width}");
            Console.WriteLine($"resources={string.Join('|', assembly.GetManifestResourceNames().Order(StringComparer.Ordinal))}");
            CultureInfo.CurrentUICulture = new CultureInfo("de-AT");
            Console.WriteLine($"composed={new Shop.Composed().PlainText}");
            Console.WriteLine($"german={new Shop.Hello().PlainText}");
            """);
    }

    private static void WriteEncodings(ProjectFolder shop)
    {
        shop.Write("Encodings/Plain.qhtml", EncodedMarkup);
        shop.Write("Encodings/CrLf.qhtml", EncodedMarkup.Replace("\n", "\r\n"));
        shop.Write("Encodings/Cr.qhtml", EncodedMarkup.Replace('\n', '\r'));
        foreach (var (name, encoding) in new[] { ("Marked", Encoding.UTF8), ("Little", Encoding.Unicode), ("Big", Encoding.BigEndianUnicode) })
        {
            shop.Write($"Encodings/{name}.qhtml", [.. encoding.GetPreamble(), .. encoding.GetBytes(EncodedMarkup)]);
        }
    }

    private static void WriteEmbedding(ProjectFolder shop)
    {
        shop.Write("../Common/Footer.qhtml", "<img src=rule.png>");
        shop.WritePicture("../Common/rule.png", 30, 1);
        shop.Write("Art/Logo.qhtml", @"<img src='..\Pictures\logo.de.png'>");
        shop.Write("Art/Again.qhtml", "<img src=../Pictures/logo.de.png>");
        shop.WritePicture("Pictures/logo.de.png", 12, 7);
        shop.WritePicture("Pictures/unnamed.png", 1, 1);
        shop.Write("C#/Odd.qhtml", "<img src='a, b;c#%41 ü.png'>");
        shop.WritePicture("C#/a, b;c#%41 ü.png", 3, 4);
        shop.Write("Art/Russian.qhtml", "<txt file=ru.txt codepage=1251>");
        shop.Write("Art/ru.txt", [0xC4, 0xE0]);
        shop.Write("Art/Fresh.qhtml", "<img src=fresh.png embed=false><img src=nowhere.png embed=false>");
        shop.WritePicture("Art/fresh.png", 5, 5);
        shop.Write("Art/Late.qhtml", "\n<img src=late.png>");
        shop.Write("Art/Quiet.qhtml", "<!-- qhtml-disable QH2006 --><img src=never.png>");
    }

    private static void WriteSheets(ProjectFolder shop)
    {
        const string Markup = "<link rel=stylesheet href='../../Common/C#; 50%/brand.css'><div>a<b>b</b></div>";
        shop.Write("Styled/One.qhtml", Markup);
        shop.Write("Styled/Two.qhtml", Markup);
        shop.Write(Sheet, SheetText);
        shop.WritePicture("../Common/tile.png", 2, 2);
        shop.Write("../Common/box.ttf", File.ReadAllBytes(Repository.Asset("conformance/fonts/QHtmlBox-Regular.ttf")));
    }

    // None of the files that the view leads to is an item of the project.
    private static void WriteComponents(ProjectFolder shop)
    {
        shop.Write("Composed.qhtml", "<import src=../Common/Parts/Stock.qhtml><Stock count=2>");
        shop.Write("../Common/Parts/Stock.qhtml",
            "<import src=Words.resx><param name=Count type=int><img src=../tile.png><message key=Boxes count={Count}>");
        shop.Write("../Common/Parts/Words.resx", Resx.Of(("Boxes", "{Count} boxes")));
    }

    private static void WriteTranslations(ProjectFolder shop)
    {
        shop.Write("Strings.resx", Resx.Of(("Greeting", "Hello")));
        shop.Write("Strings.de.resx", Resx.Of(("Greeting", "Hallo")));
        shop.Write("Hello.qhtml", "<txt res=Greeting>");
    }
}
