using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using QHtml.Generators.Input;

namespace QHtml.Generators.Pipeline;

/// <summary>How a file's names stand to the other files'. The default is no clash.</summary>
/// <param name="IsRepeat">Whether the project has listed this file already.</param>
/// <param name="Problem">Why the file's class cannot exist.</param>
/// <param name="HintSuffix">What sets its generated file's name apart from those that differ only in case.</param>
internal readonly record struct Clash(bool IsRepeat = false, string? Problem = null, int HintSuffix = 0);

/// <summary>The files whose names clash. Nearly always there are none, so an edit of one file reruns no other.</summary>
internal sealed class NameClashes : IEquatable<NameClashes>
{
    private const string Mend = "Rename the file, or give its item a ClassName or a Namespace.";

    private readonly Dictionary<AdditionalText, Clash> _clashes = [];

    public NameClashes(ImmutableArray<MarkupFile> files)
    {
        var namespaces = NamespacesOf(files);
        var paths = new HashSet<string>(StringComparer.Ordinal);
        var classes = new Dictionary<string, MarkupFile>(files.Length, StringComparer.Ordinal);
        var hintNames = new Dictionary<string, int>(files.Length, StringComparer.OrdinalIgnoreCase);
        foreach (var file in files.Where(file => file.AsLink.HasClass))
        {
            var name = file.View.FullName;
            if (!paths.Add(file.Source.Path))
            {
                _clashes[file.Source] = new(IsRepeat: true);
            }
            else if (classes.TryGetValue(name, out var first))
            {
                _clashes[file.Source] = new(Problem: $"This file and '{first.Source.Path}' would both be the class '{name}'. {Mend}");
            }
            else if (namespaces.TryGetValue(name, out var inner))
            {
                _clashes[file.Source] = new(Problem: $"This file would be the class '{name}', but that is a namespace of '{inner.Source.Path}'. {Mend}");
            }
            else
            {
                classes.Add(name, file);
                if (hintNames.TryGetValue(name, out var count))
                {
                    _clashes[file.Source] = new(HintSuffix: count + 1);
                }

                hintNames[name] = count + 1;
            }
        }
    }

    public Clash Of(MarkupFile file) => _clashes.TryGetValue(file.Source, out var clash) ? clash : default;

    public bool Equals(NameClashes? other) =>
        other?._clashes.Count == _clashes.Count && _clashes.All(pair => other._clashes.TryGetValue(pair.Key, out var clash) && clash == pair.Value);

    public override bool Equals(object? obj) => Equals(obj as NameClashes);

    public override int GetHashCode() => _clashes.Count;

    private static Dictionary<string, MarkupFile> NamespacesOf(ImmutableArray<MarkupFile> files)
    {
        var namespaces = new Dictionary<string, MarkupFile>(StringComparer.Ordinal);
        foreach (var file in files)
        {
            var name = file.View.Namespace;
            while (name.Length > 0 && !namespaces.ContainsKey(name))
            {
                namespaces.Add(name, file);
                name = name.Substring(0, Math.Max(0, name.LastIndexOf('.')));
            }
        }

        return namespaces;
    }
}
