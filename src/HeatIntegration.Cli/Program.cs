using System.Runtime.InteropServices;
using System.Text;
using HeatIntegration.Cli;
using HeatIntegration.Cli.Display;

using var cancellation = new CancellationTokenSource();
using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, StopGently);
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, StopGently);
Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
var terminal = new Terminal(() => Console.Out, Console.Error) { IsLive = !Console.IsErrorRedirected, OwnsProcess = true };
return Tool.Run(args, terminal, cancellation.Token);

// The first signal asks for the best answer so far. The second ends the process.
void StopGently(PosixSignalContext signal)
{
    signal.Cancel = !cancellation.IsCancellationRequested;
    cancellation.Cancel();
}
