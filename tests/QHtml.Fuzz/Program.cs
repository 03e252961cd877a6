using System.Diagnostics;
using QHtml.Fuzz;
using SharpFuzz;

switch (args)
{
    case ["seed", var target, var repository, var folder]:
        Directory.CreateDirectory(folder);
        foreach (var (bytes, index) in Seeds.For(target, repository).Select((bytes, index) => (bytes, index)))
        {
            File.WriteAllBytes(Path.Combine(folder, $"seed{index}"), bytes);
        }

        return 0;
    case ["fuzz", var target]:
        Fuzzer.OutOfProcess.Run(stream =>
        {
            using var input = new MemoryStream();
            stream.CopyTo(input);
            Targets.Run(target, input.ToArray());
        });
        return 0;
    case ["replay", var target, .. var files]:
        foreach (var file in files)
        {
            Console.Write(file);
            var watch = Stopwatch.StartNew();
            Targets.Run(target, File.ReadAllBytes(file));
            Console.WriteLine($": {watch.ElapsedMilliseconds} ms");
        }

        return 0;
    default:
        Console.Error.WriteLine("Usage: seed TARGET REPOSITORY FOLDER | fuzz TARGET | replay TARGET FILE...");
        Console.Error.WriteLine("TARGET is markup, css, import, wmf, emf, icon or pe.");
        return 2;
}
