using System.Xml;
using QHtml.Tools;

if (args.Length != 2)
{
    const string Table = "src/QHtml.Language/Messages/Plurals/CldrTables.g.cs";
    Console.Error.WriteLine($"Usage: dotnet run --project tools/PluralTable -- {PluralWriter.DebianFolder} {Table}");
    return 2;
}

try
{
    File.WriteAllText(args[1], PluralWriter.Write(args[0]));
    Console.WriteLine($"Wrote {args[1]}");
    return 0;
}
catch (Exception e) when (e is IOException or XmlException or UnauthorizedAccessException)
{
    Console.Error.WriteLine(e.Message);
    return 1;
}
