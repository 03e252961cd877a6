namespace QHtml.Documents;

/// <summary>The framework's constants that a run-time document's tests can name. Untrusted markup reaches no other static member.</summary>
internal static class KnownConstants
{
    public static object? Find(string type, string member) => (type, member) switch
    {
        ("string" or "String", "Empty") => "",
        ("int" or "Int32", "MinValue") => int.MinValue,
        ("int" or "Int32", "MaxValue") => int.MaxValue,
        ("long" or "Int64", "MinValue") => long.MinValue,
        ("long" or "Int64", "MaxValue") => long.MaxValue,
        ("double" or "Double", "MinValue") => double.MinValue,
        ("double" or "Double", "MaxValue") => double.MaxValue,
        ("double" or "Double", "NegativeInfinity") => double.NegativeInfinity,
        ("double" or "Double", "PositiveInfinity") => double.PositiveInfinity,
        ("DateTime", "MinValue") => DateTime.MinValue,
        ("DateTime", "MaxValue") => DateTime.MaxValue,
        ("DateTime", "Now") => DateTime.Now,
        ("DateTime", "UtcNow") => DateTime.UtcNow,
        ("DateTime", "Today") => DateTime.Today,
        ("DateTimeOffset", "Now" or "UtcNow") => DateTimeOffset.UtcNow,
        ("TimeSpan", "Zero") => TimeSpan.Zero,
        ("Guid", "Empty") => Guid.Empty,
        _ => null,
    };
}
