// The types of .NET 10 that the libraries use, and that neither netstandard2.0 nor Polyfill has.
global using MethodImplOptions = HeatIntegration.Compatibility.MethodFlags;
using System.Buffers;
using Flags = System.Runtime.CompilerServices.MethodImplOptions;

namespace HeatIntegration.Compatibility
{
    internal static class MethodFlags
    {
        public const Flags AggressiveInlining = Flags.AggressiveInlining;

        /// <summary>Runtimes that do not know this flag ignore it.</summary>
        public const Flags AggressiveOptimization = (Flags)512;
    }
}

namespace System.Runtime.Intrinsics
{
    internal static class Vector256
    {
        public static Vector256<double> Create(double value) => new(value, value, value, value);
    }

    /// <summary>Four doubles, whatever <typeparamref name="T"/> is, which round as the hardware's vector does.</summary>
    internal readonly struct Vector256<T>(double first, double second, double third, double fourth)
    {
        private readonly double first = first, second = second, third = third, fourth = fourth;

        public static Vector256<T> Zero => default;

        public double this[int lane] => lane switch { 0 => first, 1 => second, 2 => third, _ => fourth };

        public static Vector256<T> operator +(Vector256<T> left, Vector256<T> right) =>
            new(left.first + right.first, left.second + right.second, left.third + right.third, left.fourth + right.fourth);

        public static Vector256<T> operator *(Vector256<T> left, Vector256<T> right) =>
            new(left.first * right.first, left.second * right.second, left.third * right.third, left.fourth * right.fourth);
    }
}

namespace System.Text
{
    internal readonly record struct Rune(int Value)
    {
        public static bool IsControl(Rune rune) => rune.Value <= char.MaxValue && char.IsControl((char)rune.Value);

        public static bool IsWhiteSpace(Rune rune) => rune.Value <= char.MaxValue && char.IsWhiteSpace((char)rune.Value);

        public static bool IsLower(Rune rune) => char.IsLower(rune.ToString(), 0);

        /// <summary>Tells only whether a sequence of several bytes has UTF-8's shape, which is enough to guess an encoding.</summary>
        public static OperationStatus DecodeFromUtf8(ReadOnlySpan<byte> bytes, out Rune letter, out int length)
        {
            int wanted = bytes[0] switch { < 0xC2 or > 0xF4 => 0, < 0xE0 => 2, < 0xF0 => 3, _ => 4 };
            letter = default;
            length = 1;
            while (length < Math.Min(wanted, bytes.Length) && bytes[length] is >= 0x80 and < 0xC0)
            {
                length++;
            }

            return length == wanted ? OperationStatus.Done : OperationStatus.InvalidData;
        }

        public override string ToString() => char.ConvertFromUtf32(Value);
    }
}

namespace System.Text.RegularExpressions
{
    /// <summary>Marks the methods that build/WriteRegexes.cs implements.</summary>
    [AttributeUsage(AttributeTargets.Method)]
    internal sealed class GeneratedRegexAttribute(string pattern, RegexOptions options = RegexOptions.None) : Attribute
    {
        public string Pattern => pattern;

        public RegexOptions Options => options;
    }
}
