using System.Runtime.CompilerServices;
using HeatIntegration.Numerics;

namespace HeatIntegration.Matching.Bounds;

/// <summary>The cuts that have lately been of use. Only those that the solution breaks go into the relaxation.</summary>
internal sealed class CutPool(Relaxation relaxation, int variables)
{
    private const int MostLoadedAtOnce = 8;
    private const int PoolPerVariable = 4;

    private readonly List<Cut> cuts = [];
    private readonly HashSet<long> fingerprints = [];
    private readonly List<(double Depth, int Index)> broken = [];
    private int permanent;
    private int scanned;

    /// <summary>How often it has been looked through.</summary>
    public long Looks { get; private set; }

    public long Work { get; private set; }

    public IReadOnlyList<Cut> Cuts => cuts;

    public void Add(Cut cut)
    {
        if (fingerprints.Add(Fingerprint(cut)))
        {
            cut.LastUsed = Looks;
            permanent += cut.IsPermanent ? 1 : 0;
            cuts.Add(cut);
        }

        Work += 20 + cut.Variables.Length;
    }

    /// <summary>Loads the cuts that are broken most, of all or only of those added since the last look. Says whether there were any.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool LoadBroken(bool onlyNew)
    {
        if (!onlyNew && cuts.Count - permanent > 100 + (PoolPerVariable * variables))
        {
            ForgetOlderHalf();
        }

        Looks++;
        broken.Clear();
        long terms = 0;
        for (int index = onlyNew ? scanned : 0; index < cuts.Count; index++)
        {
            var cut = cuts[index];
            terms += 4 + cut.Variables.Length;
            if (!cut.IsLoaded && cut.Least - cut.Sum(relaxation.Values) is var miss && miss > (cut.IsPermanent ? 1e-4 : Separator.LeastMiss))
            {
                broken.Add((-miss / cut.Norm, index));
            }
        }

        (scanned, Work) = (cuts.Count, Work + (terms >> 4));
        broken.Sort();
        int loaded = 0;
        for (; loaded < Math.Min(broken.Count, MostLoadedAtOnce + (variables / 8)) && relaxation.HasRoom; loaded++)
        {
            relaxation.Add(cuts[broken[loaded].Index]);
        }

        return loaded > 0;
    }

    private static long Fingerprint(Cut cut)
    {
        long hash = (long)(cut.Least * 1e6);
        for (int term = 0; term < cut.Variables.Length; term++)
        {
            hash = long.RotateLeft((hash + ((long)cut.Variables[term] << 32) + (long)(cut.Coefficients[term] * 1e6)) * 0x2545F4914F6CDD1D, 29);
        }

        return hash;
    }

    private void ForgetOlderHalf()
    {
        long[] uses = [.. cuts.Where(cut => !cut.IsPermanent).Select(cut => cut.IsLoaded ? Looks : cut.LastUsed).Order()];
        long median = uses[uses.Length / 2];
        cuts.RemoveAll(cut => !cut.IsPermanent && !cut.IsLoaded && cut.LastUsed <= median && fingerprints.Remove(Fingerprint(cut)));
        Work += 10 * uses.Length;
    }
}
