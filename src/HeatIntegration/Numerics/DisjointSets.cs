namespace HeatIntegration.Numerics;

/// <summary>Union-find over 0 to count - 1.</summary>
internal sealed class DisjointSets(int count)
{
    private readonly int[] parent = [.. Enumerable.Range(0, count)];

    public void Reset()
    {
        for (int item = 0; item < parent.Length; item++)
        {
            parent[item] = item;
        }
    }

    public int Find(int item)
    {
        while (parent[item] != item)
        {
            item = parent[item] = parent[parent[item]];
        }

        return item;
    }

    /// <summary>Whether they were apart. The second one's root stands for both.</summary>
    public bool Join(int first, int second)
    {
        (first, second) = (Find(first), Find(second));
        parent[first] = second;
        return first != second;
    }
}
