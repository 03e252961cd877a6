using QHtml.Generators.Tests.Models;

namespace QHtml.Generators.Tests.Data;

/// <summary>Makes tests whose types C# accepts, and values for them that lie on and around their literals.</summary>
internal sealed class RandomConditions(int seed)
{
    private static readonly string[] _numbers = ["0", "1", "-1", "10", "0.1", "2.5", "-2.50", "16777217"];
    private static readonly string[] _equalities = ["==", "!="];
    private static readonly string[] _relations = [.. _equalities, "<", "<=", ">", ">=", "&lt;", "&gt;="];

    private static readonly (string Name, string Type, object[] Values)[] _parameters =
    [
        ("I", "int", [0, 1, -1, 10, 16777217, int.MaxValue]),
        ("L", "long?", [null, 0L, 10L, 9007199254740992L, 9007199254740993L]),
        ("F", "float", [0f, 0.1f, 2.5f, 16777216f, float.NaN]),
        ("D", "double?", [null, -0d, 0.1, 10d, -2.5, 9007199254740992d, double.NaN, double.PositiveInfinity]),
        ("M", "decimal", [0m, 0.10m, 2.5m, -1m, 10m]),
        ("S", "string", [null, "", "a", "A", "10", "10.0", "a b"]),
        ("T", "string", [null, "", "a", "10"]),
        ("B", "bool", [true, false]),
        ("N", "bool?", [null, true, false]),
        ("Grade", "Grade", [Grade.Common, Grade.Rare, Grade.Unique]),
        ("G", "Grade?", [null, Grade.Common, Grade.Rare]),
        ("W", "DateTime?", [null, DateTime.MinValue, new DateTime(2020, 1, 1), new DateTime(3020, 1, 1)]),
        ("X", "DateTime", [DateTime.MinValue, new DateTime(2020, 1, 1)]),
        ("Top", "Item", [null, new Item(), new Item { Weight = 10, Grade = Grade.Rare, Tags = { "a" } }]),
        ("Other", "Item", [null, new Item { Weight = 10 }]),
    ];

    // Any path of a kind can be compared with any other, and with any of its constants.
    private static readonly (string[] Paths, string[] Constants, string[] Signs)[] _kinds =
    [
        (["I", "L", "F", "D", "Top.Weight", "Top.Tags.Count", "S.Length"], [.. _numbers, "int.MaxValue"], _relations),
        (["I", "L", "M", "Other.Weight", "W.Year"], _numbers, _relations),
        (["L", "F", "D"], ["9007199254740993", "100000000000000000000"], _relations),
        (["S", "T"], ["'a'", "''", "'10'", "'a b'", "'}'", "string.Empty"], _equalities),
        (["B", "N"], ["true", "false"], _equalities),
        (["Grade", "Top.Grade"], ["Grade.Rare", "Grade.Common"], _relations),
        (["G", "Grade", "Other.Grade"], ["QHtml.Generators.Tests.Models.Grade.Rare"], _relations),
        (["W", "X"], ["DateTime.MinValue", "DateTime.Today"], _relations),
        (["Top", "Other"], ["null"], _equalities),
    ];

    private static readonly string[] _testable = ["I", "L", "F", "D", "M", "S", "B", "N", "Top", "Top.Tags", "Top.Weight", "true", "false"];

    private readonly Random _random = new(seed);

    public static string Declarations =>
        "<!-- qhtml-disable QH1106 -->" + string.Concat(_parameters.Select(each => $"<param name={each.Name} type={each.Type}>"));

    public (string Name, object Value)[] Values() => [.. _parameters.Select(each => (each.Name, Pick(each.Values)))];

    public string Condition(int depth = 0) => _random.Next(depth < 3 ? 10 : 6) switch
    {
        0 => Pick(["", "!", "!!"]) + Pick(_testable),
        1 => $"{Pick(_parameters).Name} {Pick(_equalities)} null",
        < 6 => Comparison(),
        6 => $"{Pick(["", "!"])}({Condition(depth + 1)})",
        _ => Condition(depth + 1) + Pick([" && ", " || ", "&&", " &amp;&amp; "]) + Condition(depth + 1),
    };

    private string Comparison()
    {
        var (paths, constants, signs) = Pick(_kinds);
        var space = Pick([" ", ""]);
        var sign = space + Pick(signs) + space;
        return _random.Next(3) switch
        {
            0 => Pick(paths) + sign + Pick(constants),
            1 => Pick(constants) + sign + Pick(paths),
            _ => Pick(paths) + sign + Pick(paths),
        };
    }

    private T Pick<T>(T[] choices) => choices[_random.Next(choices.Length)];
}
