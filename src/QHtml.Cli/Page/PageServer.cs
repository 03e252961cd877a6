using System.Globalization;
using System.Net;
using System.Text;
using System.Text.Json;
using QHtml.Cli.Previews;

namespace QHtml.Cli.Page;

/// <summary>Serves the preview page to this machine. No request names a file: the pictures travel inside the news.</summary>
internal sealed class PageServer : IDisposable
{
    public const int FirstPort = 7485;

    private const int PortsToTry = 50;
    private const string Policy =
        "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; frame-ancestors 'none'";

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web);

    private static readonly Dictionary<string, (string Resource, string Type)> Assets = new()
    {
        ["/"] = ("page.html", "text/html"),
        ["/page.js"] = ("page.js", "text/javascript"),
        ["/preview.js"] = ("preview.js", "text/javascript"),
        ["/preview.css"] = ("preview.css", "text/css"),
    };

    private readonly Gallery _gallery;
    private readonly HttpListener _listener;
    private readonly int _port;

    public PageServer(Gallery gallery, int? port)
    {
        _gallery = gallery;
        _port = port ?? FirstPort;
        while (true)
        {
            _listener = new HttpListener { Prefixes = { Address } };
            try
            {
                _listener.Start();
                return;
            }
            catch (HttpListenerException refusal) when (port is not null || _port == FirstPort + PortsToTry)
            {
                throw new ToolException(ExitCode.BadCall, $"Cannot listen on port {_port}. Name another with --port. {refusal.Message}");
            }
            catch (HttpListenerException)
            {
                _port++;
            }
        }
    }

    public string Address => FormattableString.Invariant($"http://127.0.0.1:{_port}/");

    /// <summary>Ends only when it is cancelled.</summary>
    public async Task ServeAsync(CancellationToken cancellation)
    {
        try
        {
            while (true)
            {
                var context = await _listener.GetContextAsync().WaitAsync(cancellation);
                _ = Task.Run(() => RespondAsync(context, cancellation), CancellationToken.None);
            }
        }
        catch (OperationCanceledException)
        {
            // Ctrl+C.
        }
    }

    public void Dispose() => _listener.Abort();

    private static Answer Text(HttpStatusCode status, string text) => new(status, "text/plain", Encoding.UTF8.GetBytes(text));

    private static Answer AsJson(object? value) =>
        new(HttpStatusCode.OK, "application/json", JsonSerializer.SerializeToUtf8Bytes(value, Json));

    private static Answer Asset(string resource, string type)
    {
        using var stream = typeof(PageServer).Assembly.GetManifestResourceStream(resource)!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return new Answer(HttpStatusCode.OK, type, bytes);
    }

    private async Task RespondAsync(HttpListenerContext context, CancellationToken cancellation)
    {
        var response = context.Response;
        try
        {
            var answer = await AnswerAsync(context.Request, cancellation);
            response.StatusCode = (int)answer.Status;
            response.ContentType = $"{answer.Type}; charset=utf-8";
            response.ContentLength64 = answer.Body.Length;
            response.Headers["Cache-Control"] = "no-store";
            response.Headers["Content-Security-Policy"] = Policy;
            response.Headers["Cross-Origin-Resource-Policy"] = "same-origin";
            response.Headers["X-Content-Type-Options"] = "nosniff";
            await response.OutputStream.WriteAsync(answer.Body, cancellation);
            response.Close();
        }
        catch (Exception gone) when (gone is HttpListenerException or IOException or ObjectDisposedException or OperationCanceledException)
        {
            response.Abort();
        }
    }

    private async Task<Answer> AnswerAsync(HttpListenerRequest request, CancellationToken cancellation)
    {
        // A web site can point its own name at this machine, and could then read the answers.
        if (!Uri.TryCreate($"http://{request.UserHostName}/", UriKind.Absolute, out var named) || named != new Uri(Address))
        {
            return Text(HttpStatusCode.Forbidden, $"The preview answers only at {Address}");
        }

        if (request.HttpMethod != "GET")
        {
            return Text(HttpStatusCode.MethodNotAllowed, "The preview takes only GET.");
        }

        var path = request.Url?.AbsolutePath ?? "";
        if (Assets.TryGetValue(path, out var asset))
        {
            return Asset(asset.Resource, asset.Type);
        }

        return path switch
        {
            _ when request.Headers["Sec-Fetch-Site"] is "cross-site" or "same-site" =>
                Text(HttpStatusCode.Forbidden, "The preview draws only for its own page."),
            "/switches" => AsJson(_gallery.Defaults),
            "/views" => await NewsAsync(request, cancellation),
            _ => Text(HttpStatusCode.NotFound, "The preview has no such page."),
        };
    }

    private async Task<Answer> NewsAsync(HttpListenerRequest request, CancellationToken cancellation)
    {
        var query = request.QueryString;
        var switches = new Switches(query["theme"], query["scale"], query["width"], query["culture"]);
        var after = long.TryParse(query["after"], NumberStyles.None, CultureInfo.InvariantCulture, out var version) ? version : 0;
        try
        {
            return AsJson(await _gallery.WaitAsync(switches, after, cancellation));
        }
        catch (ToolException badSwitch)
        {
            return Text(HttpStatusCode.BadRequest, badSwitch.Message);
        }
    }

    private sealed record Answer(HttpStatusCode Status, string Type, byte[] Body);
}
