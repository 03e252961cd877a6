using System.IO.Pipelines;
using System.Text.Json;
using StreamJsonRpc;
using StreamJsonRpc.Protocol;
using StreamJsonRpc.Reflection;

namespace QHtml.Cli.Server;

/// <summary>Sees that no answer is lost to what the client sends next: an exit, the end of input, or a message that is not JSON.</summary>
/// <remarks>Given bare streams, the library would copy to them in the background, and a flush would not mean that all is written.</remarks>
internal sealed class OrderlyMessages(Stream output, Stream input, IJsonRpcMessageFormatter formatter)
    : HeaderDelimitedMessageHandler(PipeWriter.Create(output), PipeReader.Create(input), formatter)
{
    private TaskCompletionSource? _answered;
    private bool _isWritingAnswer, _hasEnded;

    protected override async ValueTask<JsonRpcMessage?> ReadCoreAsync(CancellationToken cancellationToken)
    {
        await (_answered?.Task ?? Task.CompletedTask).WaitAsync(cancellationToken);
        if (_hasEnded)
        {
            await Task.Delay(Timeout.Infinite, cancellationToken);
        }

        // The end of input would drop the connection at once, where an exit waits for its turn.
        var message = await ReadValidAsync(cancellationToken) ?? new JsonRpcRequest { Method = "exit" };
        _hasEnded = message is JsonRpcRequest { Method: "exit" };
        _answered = message is JsonRpcRequest { IsResponseExpected: true } ? new(TaskCreationOptions.RunContinuationsAsynchronously) : null;
        return message;
    }

    protected override void Write(JsonRpcMessage content, CancellationToken cancellationToken)
    {
        base.Write(content, cancellationToken);
        _isWritingAnswer = content is not JsonRpcRequest;
    }

    protected override async ValueTask FlushAsync(CancellationToken cancellationToken)
    {
        await base.FlushAsync(cancellationToken);
        if (_isWritingAnswer)
        {
            _answered?.TrySetResult();
        }
    }

    private async ValueTask<JsonRpcMessage?> ReadValidAsync(CancellationToken cancellationToken)
    {
        while (true)
        {
            try
            {
                var message = await base.ReadCoreAsync(cancellationToken);
                if (message is null or JsonRpcRequest)
                {
                    return message;
                }

                // The server waits for no response, and a stray one would end the connection.
                // Reading goes on once its bytes are let go.
                ((IJsonRpcMessageBufferManager)this).DeserializationComplete(message);
            }
            catch (JsonException error)
            {
                var detail = new JsonRpcError.ErrorDetail { Code = JsonRpcErrorCode.ParseError, Message = error.Message };
                await WriteAsync(new JsonRpcError { RequestId = RequestId.Null, Error = detail }, cancellationToken);
            }
        }
    }
}
