using System.ComponentModel;
using System.Text.Json;

namespace QHtml.Benchmarks;

/// <summary>A peer's median milliseconds for one card, and the size of its PNG.</summary>
internal sealed record PeerResult(double Ms, long Bytes);

/// <summary>Runs peers.mjs, which times the card in Takumi and in satori with resvg.</summary>
internal static class Peers
{
    private const string Packages = "@takumi-rs/core@2.16.3 satori@0.64.3 @resvg/resvg-js@2.6.2";

    /// <summary>By names such as "takumi flat", or nothing where Node or the packages are absent.</summary>
    public static Dictionary<string, PeerResult> Measure()
    {
        try
        {
            var script = Checkout.PathOf("tests/QHtml.Benchmarks/Baselines/peers.mjs");
            var printed = Processes.Run("node", script, Checkout.PathOf("artifacts/peers"));
            return JsonSerializer.Deserialize<Dictionary<string, PeerResult>>(printed, JsonSerializerOptions.Web)!;
        }
        catch (Exception error) when (error is Win32Exception or InvalidOperationException)
        {
            Console.WriteLine($"Takumi and satori are left out: {error.Message}");
            Console.WriteLine($"They need Node, Debian's fonts-liberation, and: npm install --prefix artifacts/peers {Packages}");
            return [];
        }
    }
}
