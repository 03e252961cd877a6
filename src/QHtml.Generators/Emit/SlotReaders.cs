using QHtml.Language.Binding;

namespace QHtml.Generators.Emit;

/// <summary>Finds which of the document's slots go stale when a PARAM changes. A loop goes stale as a whole.</summary>
internal static class SlotReaders
{
    public static ILookup<string, int> ByParameter(IReadOnlyList<SlotBinding> bindings)
    {
        var reads = new List<(string Parameter, int Slot)>();
        Collect(bindings, null, reads);
        return reads.Distinct().ToLookup(read => read.Parameter, read => read.Slot, StringComparer.Ordinal);
    }

    private static void Collect(IReadOnlyList<SlotBinding> bindings, int? outermostLoop, List<(string, int)> reads)
    {
        void Read(Hole? hole, int slot)
        {
            foreach (var parameter in hole?.Parameters ?? [])
            {
                reads.Add((parameter, outermostLoop ?? slot));
            }
        }

        foreach (var binding in bindings)
        {
            switch (binding)
            {
                case ValueBinding value:
                    Read(value.Hole, value.Slot);
                    break;
                case StringBinding text:
                    foreach (var part in text.Parts)
                    {
                        Read(part.Hole, text.Slot);
                    }

                    break;
                case IfBinding choice:
                    foreach (var branch in choice.Branches)
                    {
                        foreach (var hole in branch.Test?.Holes ?? [])
                        {
                            Read(hole, branch.Slot);
                        }

                        Collect(branch.Body, outermostLoop, reads);
                    }

                    break;
                case GroupBinding group:
                    Collect(group.Body, outermostLoop, reads);
                    break;
                case LoopBinding loop:
                    Read(loop.Source, loop.Slot);
                    Collect(loop.Body, outermostLoop ?? loop.Slot, reads);
                    break;
            }
        }
    }
}
