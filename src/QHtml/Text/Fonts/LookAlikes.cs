namespace QHtml.Text.Fonts;

/// <summary>Families that were made to have each other's advances, so that one can stand in for another without moving a word.</summary>
internal static class LookAlikes
{
    private static readonly string[][] s_groups =
    [
        ["Arial", "Liberation Sans", "Arimo", "Helvetica", "Nimbus Sans", "TeX Gyre Heros"],
        ["Arial Narrow", "Liberation Sans Narrow", "Helvetica Narrow", "Nimbus Sans Narrow"],
        ["Times New Roman", "Liberation Serif", "Tinos", "Times", "Nimbus Roman", "TeX Gyre Termes"],
        ["Courier New", "Liberation Mono", "Cousine", "Courier", "Nimbus Mono PS", "TeX Gyre Cursor"],
        ["Calibri", "Carlito"],
        ["Cambria", "Caladea"],
        ["Georgia", "Gelasio"],
        ["Palatino Linotype", "Palatino", "P052", "TeX Gyre Pagella"],
        ["Bookman Old Style", "ITC Bookman", "URW Bookman", "TeX Gyre Bonum"],
        ["Century Schoolbook", "New Century Schoolbook", "C059", "TeX Gyre Schola"],
    ];

    /// <summary>The family's group, best first, or nothing.</summary>
    public static string[] Of(string family) =>
        Array.Find(s_groups, group => group.Contains(family, StringComparer.OrdinalIgnoreCase)) ?? [];
}
