global using HeatIntegration.Compatibility;
using System.Collections.Immutable;
using System.Collections.ObjectModel;
using System.Globalization;
using System.Numerics;
using System.Runtime.InteropServices;
using System.Text;

namespace HeatIntegration.Compatibility;

/// <summary>The members of .NET 10 that the libraries use, and that neither netstandard2.0 nor Polyfill has.</summary>
internal static class MissingMembers
{
    extension(double)
    {
        public static bool IsFinite(double value) => Math.Abs(value) <= double.MaxValue;

        public static double Lerp(double from, double to, double share) => (from * (1 - share)) + (to * share);

        public static double MinNative(double left, double right) => left < right ? left : right;

        public static double MaxNative(double left, double right) => left > right ? left : right;
    }

    extension(float)
    {
        public static float MinNative(float left, float right) => left < right ? left : right;
    }

    extension(Vector)
    {
        public static Vector<float> MinNative(Vector<float> left, Vector<float> right) => Vector.Min(left, right);
    }

    extension(Math)
    {
        public static (double Sin, double Cos) SinCos(double angle) => (Math.Sin(angle), Math.Cos(angle));

        public static (int Quotient, int Remainder) DivRem(int left, int right) => (left / right, left % right);

        public static (long Quotient, long Remainder) DivRem(long left, long right) => (left / right, left % right);

        /// <summary>Half the logarithm of 1 + x, with x = 2v / (1 - v). The last factor undoes the rounding of that sum.</summary>
        public static double Atanh(double value)
        {
            double excess = 2 * value / (1 - value);
            double sum = 1 + excess;
            return sum == 1 ? value : double.IsPositiveInfinity(sum) ? sum : 0.5 * Math.Log(sum) * (excess / (sum - 1));
        }
    }

    extension(BitOperations)
    {
        public static int PopCount(ulong value)
        {
            value -= (value >> 1) & 0x5555555555555555;
            value = (value & 0x3333333333333333) + ((value >> 2) & 0x3333333333333333);
            return (int)((((value + (value >> 4)) & 0x0F0F0F0F0F0F0F0F) * 0x0101010101010101) >> 56);
        }

        public static int TrailingZeroCount(ulong value) => BitOperations.PopCount(~value & (value - 1));

        public static int TrailingZeroCount(long value) => BitOperations.TrailingZeroCount((ulong)value);

        public static int Log2(ulong value)
        {
            for (int shift = 1; shift < 64; shift *= 2)
            {
                value |= value >> shift;
            }

            return BitOperations.PopCount(value >> 1);
        }

        public static ulong RotateLeft(ulong value, int offset) => (value << offset) | (value >> (64 - offset));
    }

    extension(Array)
    {
        public static void Clear(Array array) => Array.Clear(array, 0, array.Length);

        public static void Fill<T>(T[] array, T value) => new Span<T>(array).Fill(value);
    }

    extension(MemoryMarshal)
    {
        /// <summary>A copy of one item, since a span cannot point into an object here.</summary>
        public static ReadOnlySpan<T> CreateReadOnlySpan<T>(in T only, int length) => new([only], 0, length);
    }

    extension<TKey, TValue>(ReadOnlyDictionary<TKey, TValue>)
    {
        public static ReadOnlyDictionary<TKey, TValue> Empty => new(new Dictionary<TKey, TValue>());
    }

    extension(StringInfo)
    {
        public static int GetNextTextElementLength(string text, int start) => StringInfo.GetNextTextElement(text, start).Length;
    }

    public static IEnumerable<Rune> EnumerateRunes(this string text)
    {
        for (int index = 0; index < text.Length; index++)
        {
            yield return new(
                char.IsSurrogatePair(text, index) ? char.ConvertToUtf32(text, index++)
                : char.IsSurrogate(text[index]) ? '\ufffd'
                : text[index]);
        }
    }

    public static Span<T> AsSpan<T>(this T[] array, Range range) => array.AsSpan()[range];

    public static ReadOnlySpan<T> AsSpan<T>(this ImmutableArray<T> array, Range range) => array.AsSpan()[range];

    public static void AddRange<T>(this List<T> list, T first, T second)
    {
        list.Add(first);
        list.Add(second);
    }

    public static Dictionary<TKey, TValue> ToDictionary<TKey, TValue>(
        this IEnumerable<(TKey Key, TValue Value)> pairs, IEqualityComparer<TKey>? comparer = null) =>
        pairs.ToDictionary(pair => pair.Key, pair => pair.Value, comparer);
}

/// <summary>Apart from the others, since two static members of one signature cannot share a class.</summary>
internal static class MissingIntMembers
{
    extension(int)
    {
        public static bool IsEvenInteger(int value) => value % 2 == 0;

        public static int PopCount(int value) => BitOperations.PopCount((uint)value);

        public static int Log2(int value) => BitOperations.Log2((ulong)value);

        public static int TrailingZeroCount(int value) => Math.Min(32, BitOperations.TrailingZeroCount((uint)value));
    }

    extension(long)
    {
        public static long Log2(long value) => BitOperations.Log2((ulong)value);

        public static long RotateLeft(long value, int offset) => (long)BitOperations.RotateLeft((ulong)value, offset);
    }
}
