using System.Numerics;
using System.Runtime.CompilerServices;

namespace HeatIntegration.Execution;

/// <summary>Blackman and Vigna's xoshiro256**: the same sequence on every platform and runtime.</summary>
/// <remarks>A mutable struct. Keep it in a field that is not readonly, and pass it by <c>ref</c>.</remarks>
internal struct FastRandom
{
    private ulong a;
    private ulong b;
    private ulong c;
    private ulong d;

    public FastRandom(long seed)
    {
        ulong state = (ulong)seed;
        a = SplitMix(ref state);
        b = SplitMix(ref state);
        c = SplitMix(ref state);
        d = SplitMix(ref state);
    }

    /// <summary>One of many unrelated sequences under a seed, such as one for each worker.</summary>
    public FastRandom(int seed, int sequence)
        : this(((long)sequence << 32) | (uint)seed)
    {
    }

    /// <summary>From 0 to <paramref name="count"/> - 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Next(int count) => (int)(((NextBits() >> 32) * (ulong)count) >> 32);

    /// <summary>From 0 to just below 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NextDouble() => (NextBits() >> 11) * (1.0 / (1UL << 53));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong NextBits()
    {
        ulong result = BitOperations.RotateLeft(b * 5, 7) * 9;
        ulong shifted = b << 17;
        c ^= a;
        d ^= b;
        b ^= c;
        a ^= d;
        c ^= shifted;
        d = BitOperations.RotateLeft(d, 45);
        return result;
    }

    public void Shuffle<T>(Span<T> items)
    {
        for (int last = items.Length - 1; last > 0; last--)
        {
            int other = Next(last + 1);
            (items[last], items[other]) = (items[other], items[last]);
        }
    }

    private static ulong SplitMix(ref ulong state)
    {
        ulong bits = state += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
