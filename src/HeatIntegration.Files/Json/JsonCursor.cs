using System.Text.Json;
using HeatIntegration.Files.Input;

namespace HeatIntegration.Files.Json;

/// <summary>Walks JSON of any length, and holds no more of it than the value that is asked for.</summary>
/// <param name="head">What has been read of the stream so far.</param>
/// <param name="rest">The stream.</param>
internal sealed class JsonCursor(ArraySegment<byte> head, Stream rest)
{
    private byte[] buffer = head.Array!;
    private int position = head.Offset, end = head.Offset + head.Count, tokenStart, depth;
    private bool isAtEnd, keepsToken;
    private string name = "";
    private JsonReaderState state = new(JsonInput.Lenient with { MaxDepth = Limits.JsonDepth });

    public JsonTokenType Token { get; private set; }

    /// <summary>Moves to the next token; <see cref="JsonTokenType.None"/> follows the last.</summary>
    public JsonTokenType Next()
    {
        while (true)
        {
            var reader = new Utf8JsonReader(buffer.AsSpan(position, end - position), isAtEnd, state);
            bool hasToken = reader.Read();
            if (hasToken)
            {
                tokenStart = position + (int)reader.TokenStartIndex;
                depth = reader.CurrentDepth;
                name = reader.TokenType == JsonTokenType.PropertyName ? reader.GetString()! : "";
            }

            Pass(ref reader);
            if (hasToken || isAtEnd)
            {
                return Token = hasToken ? reader.TokenType : JsonTokenType.None;
            }

            Refill();
        }
    }

    /// <summary>The names of the object that starts here. The cursor stands on each one's value, which the caller must pass.</summary>
    public IEnumerable<string> Fields()
    {
        while (Next() == JsonTokenType.PropertyName)
        {
            string field = name;
            Next();
            yield return field;
        }
    }

    /// <summary>Passes the value that starts here.</summary>
    public void Skip()
    {
        bool isInside = Token is JsonTokenType.StartObject or JsonTokenType.StartArray;
        while (isInside)
        {
            var reader = new Utf8JsonReader(buffer.AsSpan(position, end - position), isAtEnd, state);
            while (isInside && reader.Read())
            {
                isInside = reader.CurrentDepth > depth;
            }

            Pass(ref reader);
            if (isInside)
            {
                Refill();
            }
        }
    }

    /// <summary>Passes the value that starts here, and returns its text, which lasts until the cursor moves again.</summary>
    public ArraySegment<byte> Take()
    {
        keepsToken = true;
        Skip();
        keepsToken = false;
        return new(buffer, tokenStart, position - tokenStart);
    }

    private void Pass(ref Utf8JsonReader reader)
    {
        position += (int)reader.BytesConsumed;
        state = reader.CurrentState;
    }

    private void Refill()
    {
        int first = keepsToken ? tokenStart : position;
        int kept = end - first;
        Limits.RequireValueBytes(kept);
        byte[] next = kept > buffer.Length / 2 ? new byte[Math.Min(2 * kept, Limits.FileBytes + Limits.Megabyte)] : buffer;
        Buffer.BlockCopy(buffer, first, next, 0, kept);
        buffer = next;
        position -= first;
        tokenStart -= first;
        end = kept + rest.ReadAtLeast(buffer.AsSpan(kept), buffer.Length - kept, throwOnEndOfStream: false);
        isAtEnd = end < buffer.Length;
    }
}
