using QHtml.Tools;

if (args.Length != 2)
{
    Console.Error.WriteLine(
        $"Usage: dotnet run --project tools/EntityTable -- {EntityWriter.DebianFile} src/QHtml.Language/Syntax/EntityTable.g.cs");
    return 2;
}

try
{
    File.WriteAllText(args[1], EntityWriter.Write(EntityWriter.Read(args[0])));
    Console.WriteLine($"Wrote {args[1]}");
    return 0;
}
catch (Exception e) when (e is IOException or InvalidDataException or UnauthorizedAccessException)
{
    Console.Error.WriteLine(e.Message);
    return 1;
}
