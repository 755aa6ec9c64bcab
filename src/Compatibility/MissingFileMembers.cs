using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace HeatIntegration.Files;

/// <summary>What only the readers and writers of files miss in netstandard2.0.</summary>
internal static class MissingFileMembers
{
    private static readonly PropertyInfo? Permissions = typeof(FileInfo).GetProperty("UnixFileMode");

    extension(double)
    {
        public static bool IsNormal(double value) => Math.Abs(value) is >= 2.2250738585072014E-308 and <= double.MaxValue;
    }

    extension(DateTime)
    {
        public static DateTime UnixEpoch => new(1970, 1, 1, 0, 0, 0, DateTimeKind.Utc);
    }

    extension(File)
    {
        /// <summary>Unlike Polyfill's, this leaves no moment without a file.</summary>
        public static void Move(string source, string destination, bool overwrite)
        {
            if (overwrite && File.Exists(destination))
            {
                File.Replace(source, destination, destinationBackupFileName: null);
            }
            else
            {
                File.Move(source, destination);
            }
        }
    }

    /// <summary>A link can be told here but not followed, so it is written through.</summary>
    extension(FileInfo file)
    {
        public string? LinkTarget => file.Attributes.HasFlag(FileAttributes.ReparsePoint) ? "" : null;

        public object? UnixFileMode
        {
            get => Permissions?.GetValue(file);
            set => Permissions?.SetValue(file, value);
        }

        public FileInfo? ResolveLinkTarget(bool returnFinalTarget) => null;
    }

    /// <summary>System.Text.Json 8 has no choice in these.</summary>
    extension(ref JsonWriterOptions options)
    {
        public string NewLine
        {
            get => Environment.NewLine;
            set { }
        }
    }

    extension(ReadOnlySpan<byte> bytes)
    {
        public ReadOnlySpan<byte> Trim(ReadOnlySpan<byte> unwanted) => bytes.TrimStart(unwanted).TrimEnd(unwanted);

        public ReadOnlySpan<byte> TrimStart(ReadOnlySpan<byte> unwanted)
        {
            while (!bytes.IsEmpty && unwanted.IndexOf(bytes[0]) >= 0)
            {
                bytes = bytes[1..];
            }

            return bytes;
        }

        public ReadOnlySpan<byte> TrimEnd(ReadOnlySpan<byte> unwanted)
        {
            while (!bytes.IsEmpty && unwanted.IndexOf(bytes[^1]) >= 0)
            {
                bytes = bytes[..^1];
            }

            return bytes;
        }

        public int Count(byte wanted) => bytes.Count(stackalloc[] { wanted });

        public int Count(ReadOnlySpan<byte> wanted)
        {
            int count = 0;
            for (; bytes.IndexOf(wanted) is >= 0 and int start; count++)
            {
                bytes = bytes[(start + wanted.Length)..];
            }

            return count;
        }

        public int IndexOfAnyExceptInRange(byte low, byte high)
        {
            for (int index = 0; index < bytes.Length; index++)
            {
                if (bytes[index] < low || bytes[index] > high)
                {
                    return index;
                }
            }

            return -1;
        }
    }

    extension(ArraySegment<byte> bytes)
    {
        public ArraySegment<byte> Slice(int start) => bytes.Slice(start, bytes.Count - start);

        public ArraySegment<byte> Slice(int start, int count) => new(bytes.Array, bytes.Offset + start, count);
    }

    public static bool ContainsAny(this ReadOnlySpan<char> text, string wanted) => text.IndexOfAny(wanted.AsSpan()) >= 0;

    public static string Replace(this string text, string old, string replacement, StringComparison comparison)
    {
        var replaced = new StringBuilder();
        int done = 0;
        while (old != "" && text.IndexOf(old, done, comparison) is >= 0 and int start)
        {
            replaced.Append(text, done, start - done).Append(replacement);
            done = start + old.Length;
        }

        return replaced.Append(text, done, text.Length - done).ToString();
    }

    public static IEnumerable<T> Select<T>(this MatchCollection matches, Func<Match, T> map) => matches.Cast<Match>().Select(map);

    public static IEnumerable<T> Select<T>(this CaptureCollection captures, Func<Capture, T> map) => captures.Cast<Capture>().Select(map);

    public static IEnumerable<Match> TakeWhile(this MatchCollection matches, Func<Match, bool> test) =>
        matches.Cast<Match>().TakeWhile(test);
}

internal sealed class ReferenceEqualityComparer : IEqualityComparer<object>
{
    public static ReferenceEqualityComparer Instance { get; } = new();

    public new bool Equals(object left, object right) => ReferenceEquals(left, right);

    public int GetHashCode(object item) => RuntimeHelpers.GetHashCode(item);
}

internal static class Ascii
{
    public static bool IsValid(string text) => !text.AsSpan().ContainsAnyExceptInRange('\0', '\u007f');
}

internal static class Utf8
{
    private static readonly UTF8Encoding Strict = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    public static bool IsValid(ArraySegment<byte> bytes)
    {
        try
        {
            Strict.GetCharCount(bytes.Array, bytes.Offset, bytes.Count);
            return true;
        }
        catch (DecoderFallbackException)
        {
            return false;
        }
    }
}
