using System.Text.RegularExpressions;

namespace QHtml.Tests.Architecture;

/// <summary>The runtime's folders are layers. Public types may refer to each other, but a stage uses only what lies below it.</summary>
public partial class LayerTests
{
    private static readonly string[] Layers =
    [
        "Language", "Primitives", "Tags", "Resources", "Text", "Images", "Values", "Styles", "Templates", "Boxes", "Fragments",
        "Layout", "Composing", "Building", "Painting", "Pipeline", "Saving", "Views", "Documents", "Hosting",
    ];

    private static readonly string[] PublicFolders = ["CompilerServices", "Options", "Parts"];

    private static readonly Type[] Types = typeof(QHtmlView).Assembly.GetTypes();

    [Fact]
    public void No_layer_uses_one_above_it()
    {
        var upwards =
            from type in Types
            where LayerOf(type) >= 0 && !Outermost(type).IsPublic
            from used in TypeUses.Of(type)
            where used.Assembly == type.Assembly && LayerOf(used) > LayerOf(type)
            select $"{Outermost(type).FullName} uses {Outermost(used).FullName}";

        Assert.Empty(upwards.Distinct());
    }

    [Fact]
    public void The_uses_of_a_type_are_found_in_its_bodies_too()
    {
        Assert.Contains(typeof(QHtml.Primitives.StackGuard), TypeUses.Of(typeof(QHtml.Layout.Layouter)));
        Assert.Contains(typeof(QHtmlView), TypeUses.Of(typeof(QHtml.Hosting.HostedView)));
    }

    [Fact]
    public void Every_internal_type_is_in_a_layer()
    {
        var strays = Types.Where(type => type is { IsNested: false, IsPublic: false } && type.Namespace?.Split('.')[0] == "QHtml");

        Assert.DoesNotContain(strays, type => LayerOf(type) < 0);
    }

    [Fact]
    public void Each_folder_has_its_own_namespace()
    {
        var folders = new DirectoryInfo(Repository.PathOf("src/QHtml")).GetDirectories();
        foreach (var folder in folders.Where(each => each.Name is not ("bin" or "obj")))
        {
            Assert.Contains(folder.Name, Layers.Concat(PublicFolders));
            foreach (var file in folder.GetFiles("*.cs", SearchOption.AllDirectories))
            {
                var layer = NamespaceLine().Match(File.ReadAllText(file.FullName)).Groups[1].Value;
                Assert.True(layer == "" || layer == folder.Name, $"{file.Name} is in the namespace of {layer}.");
            }
        }
    }

    private static Type Outermost(Type type) => type.DeclaringType is { } outer ? Outermost(outer) : type;

    /// <summary>-1 for a public type that any layer may use. A view is public too, but no stage may know one.</summary>
    private static int LayerOf(Type type)
    {
        type = Outermost(type);
        var name = typeof(QHtmlView).IsAssignableFrom(type) ? "Views" : type.Namespace?.Split('.').ElementAtOrDefault(1);
        return Array.IndexOf(Layers, name);
    }

    [GeneratedRegex(@"^namespace QHtml\.(\w+)", RegexOptions.Multiline)]
    private static partial Regex NamespaceLine();
}
