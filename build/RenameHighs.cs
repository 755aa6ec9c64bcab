using System;
using System.IO;
using System.Security.Cryptography;
using System.Text;
using Microsoft.Build.Framework;

/// <summary>Copies a HiGHS library and changes the name that it carries inside.</summary>
/// <remarks>
/// The loaders of Linux and macOS satisfy a dependency with any loaded library that carries its name, whatever the file is called.
/// Left as it is, our copy would stand in for that of whichever Google.OrTools a program also uses. Windows goes by the file name alone.
/// </remarks>
public sealed class RenameHighs : Microsoft.Build.Utilities.Task
{
    private const int SignedPageBytes = 4096;

    [Required]
    public string Source { get; set; }

    [Required]
    public string Destination { get; set; }

    public override bool Execute()
    {
        byte[] image = File.ReadAllBytes(Source);
        string name = Path.GetFileName(Source);
        if (!name.EndsWith(".dll", StringComparison.Ordinal))
        {
            Rename(image, name);
        }

        Directory.CreateDirectory(Path.GetDirectoryName(Destination));
        File.WriteAllBytes(Destination, image);
        return true;
    }

    // The new name has the old one's length, so nothing in the file moves.
    private static void Rename(byte[] image, string name)
    {
        int place = Find(image, Encoding.ASCII.GetBytes(name + "\0"));
        if (place < 0)
        {
            throw new InvalidDataException(name + " does not carry its own name.");
        }

        int page = place - (place % SignedPageBytes);
        int signature = Find(image, HashOfPage(image, page));
        Encoding.ASCII.GetBytes("libhi-hs").CopyTo(image, place);

        // An ad hoc Mach-O signature is a list of page hashes, and Apple silicon loads nothing whose hashes are stale.
        if (signature >= 0)
        {
            HashOfPage(image, page).CopyTo(image, signature);
        }
    }

    private static byte[] HashOfPage(byte[] image, int start)
    {
        using (var algorithm = SHA256.Create())
        {
            return algorithm.ComputeHash(image, start, SignedPageBytes);
        }
    }

    private static int Find(byte[] image, byte[] pattern)
    {
        for (int start = 0; start <= image.Length - pattern.Length; start++)
        {
            int matched = 0;
            while (matched < pattern.Length && image[start + matched] == pattern[matched])
            {
                matched++;
            }

            if (matched == pattern.Length)
            {
                return start;
            }
        }

        return -1;
    }
}
