using System.Globalization;
using System.Text.Json;
using QHtml.Building;
using QHtml.Cli.Files;
using QHtml.Documents;
using QHtml.Language.Binding;
using QHtml.Language.Diagnostics;

namespace QHtml.Cli.Previews;

/// <summary>Reads the PARAMs' values from JSON.</summary>
internal static class DataFile
{
    private static readonly Rule Misfit = new(Problems.BadValue, Severity.Warning, "A value does not fit its PARAM");

    public static Dictionary<string, object?> Parse(TextFile file)
    {
        if (EncodingCheck.Find(file.Text) is { } garbled && (file.Text.Contains('\0') || !file.IsIntact))
        {
            var line = new LineMap(file.Text).Locate(garbled.Span.Start).Line + 1;
            throw new ToolException(ExitCode.BadInput,
                $"'{file.Name}' is not valid text at line {line}. Save it as UTF-8, or name its encoding with --encoding.");
        }

        try
        {
            return JsonValues.ReadObject(file.Text);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            // The reader's message ends in a place that counts from 0, and may advise on its own options.
            var place = error is JsonException { LineNumber: { } line } ? $" at line {line + 1}" : "";
            var cause = string.IsNullOrWhiteSpace(file.Text) ? "It is empty." : error.Message.Split(" LineNumber:")[0];
            throw new ToolException(ExitCode.BadInput, $"'{file.Name}' is not valid JSON data{place}. {cause}");
        }
    }

    /// <summary>Values that a PARAM's TYPE could not hold. A document shows them as they are, but the compiled class never would.</summary>
    public static IEnumerable<MarkupDiagnostic> FindMisfits(IReadOnlyList<Parameter> parameters, Dictionary<string, object?> values)
    {
        foreach (var parameter in parameters)
        {
            if (parameter.Type is { } type && values.GetValueOrDefault(parameter.Name) is { } value && Wanted(type.Text, value) is { } wanted)
            {
                yield return new MarkupDiagnostic(Misfit, parameter.NameSpan,
                    $"The PARAM '{parameter.Name}' takes {wanted}, and the data gives {Describe(value)}.");
            }
        }
    }

    private static string? Wanted(string type, object value)
    {
        var converted = DeclaredTypes.Convert(value, type);
        return type[(type.LastIndexOfAny(['.', ':']) + 1)..].TrimEnd('?') switch
        {
            "bool" or "Boolean" when converted is not bool => "true or false",
            "int" or "Int32" when converted is not int => "a whole number that fits an int",
            "long" or "Int64" or "short" or "Int16" or "sbyte" or "SByte" when converted is not (long or short or sbyte) => "a whole number",
            "ulong" or "UInt64" or "uint" or "UInt32" or "ushort" or "UInt16" or "byte" or "Byte" when converted is not ulong => "a whole number from 0 up",
            "double" or "Double" or "float" or "Single" or "decimal" or "Decimal" when converted is not (double or float or decimal) =>
                "a number such as 1234.5",
            "DateTime" or "DateTimeOffset" or "DateOnly" when converted is not (DateTime or DateTimeOffset or DateOnly) => "a date such as \"2025-12-31\"",
            "TimeOnly" or "TimeSpan" when converted is not (TimeOnly or TimeSpan) => "a time such as \"23:59:00\"",
            "Guid" when converted is not Guid => "a GUID",
            "string" or "String" when value is not string => "a string",
            _ => null,
        };
    }

    public static string Describe(object? value) => value switch
    {
        null => "null",
        string text => $"\"{Reporter.Shorten(text)}\"",
        bool flag => flag ? "true" : "false",
        IFormattable number => number.ToString(null, CultureInfo.InvariantCulture),
        List<object?> => "a list",
        _ => "an object",
    };
}
