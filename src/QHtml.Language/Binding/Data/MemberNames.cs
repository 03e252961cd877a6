using QHtml.Language.Syntax;

namespace QHtml.Language.Binding;

/// <summary>The names that a generated class has given out.</summary>
internal sealed class MemberNames(BindOptions options)
{
    private readonly Dictionary<string, string> _owners = [];

    /// <summary>Why a member cannot have the name, as the end of a sentence, or null where it can.</summary>
    public string? Objection(string name) => name switch
    {
        _ when !options.MakesClass => null,
        "Options" or "Size" or "MaxWidth" or "MaxLines" or "Draw" or "Save" or "Invalidate" or "Dispose" => "every view has a member of that name",
        _ when name == options.ClassName => "the generated class has that name",
        _ when IsKeptForGenerator(name) => "names that start with two underscores are kept for generated code",
        _ => _owners.TryGetValue(name, out var owner) ? owner + " has a member of that name" : null,
    };

    public bool IsKeptForGenerator(string name) => options.MakesClass && name.StartsWith("__", StringComparison.Ordinal);

    /// <param name="name">The member's name.</param>
    /// <param name="owner">Who has it, as a message would say.</param>
    /// <param name="isProperty">A property also takes the names of its accessors.</param>
    public void Claim(string name, string owner, bool isProperty)
    {
        if (options.MakesClass)
        {
            _owners[name] = owner;
            if (isProperty)
            {
                _owners["get_" + name] = _owners["set_" + name] = owner;
            }
        }
    }

    public string? PropertyObjection(string name) =>
        options.MakesClass ? Objection(name) ?? Objection("get_" + name) ?? Objection("set_" + name) : null;

    public static string Alternative(string name) => name.StartsWith("__", StringComparison.Ordinal) ? CSharpNames.Mend(name.TrimStart('_')) : name + "Value";
}
