using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Filters;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using Perfolizer.Horology;
using QHtml.Benchmarks;

// With arguments, only the benchmarks that match those patterns run, such as "*Drawing*".
// "Qt", "Peers" and "First" name the other parts.
string[] families = [Pen.Family, "Liberation Sans"];
if (families.FirstOrDefault(family => SKTypeface.FromFamilyName(family).FamilyName != family) is { } missing)
{
    Console.Error.WriteLine($"The benchmarks need the font {missing}.");
    return 1;
}

var folder = Directory.CreateDirectory(Checkout.PathOf("artifacts/benchmarks")).FullName;
Drawing.SavePictures(folder);

var job = Job.Default.WithIterationTime(TimeInterval.FromMilliseconds(150)).WithWarmupCount(10).WithIterationCount(6)
    .WithEvaluateOverhead(false);
var config = ManualConfig.Create(DefaultConfig.Instance)
    .WithBuildTimeout(TimeSpan.FromMinutes(10))
    .AddJob(job)
    .AddDiagnoser(MemoryDiagnoser.Default)
    .WithArtifactsPath(folder)
    .AddFilter(new GlobFilter(args.Length > 0 ? args : ["*"]));

// A shared machine has slow spells of a minute or so, which would spoil a case that ran only once.
Type[] cases = [typeof(Drawing), typeof(Styling), typeof(Instances), typeof(Growth), typeof(Generating), typeof(Cards)];
var results = new Results(Enumerable.Range(0, 2).SelectMany(_ => BenchmarkRunner.Run(cases, config)));
var peers = args.Length == 0 || args.Contains("Peers") ? Peers.Measure() : [];
var qt = args.Length == 0 || args.Contains("Qt") ? QtBaseline.Measure(folder) : [];
var first = args.Length == 0 || args.Contains("First") ? FirstPicture.Measure(folder) : [];

Console.WriteLine();
Console.WriteLine(new TargetTable(results, qt).Write(first) + CardTable.Write(results, Cards.SavePictures(folder), peers));
Console.WriteLine($"The pictures are in {folder}.");
return 0;
