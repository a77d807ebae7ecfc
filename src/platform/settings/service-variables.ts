// Kubernetes and Docker's links add variables for each Service to every container. For a Service named
// `postern-api`, one of them is POSTERN_API_PORT=tcp://10.0.0.1:8000, which is also the name of a setting.

const SERVICE_NAME =
  /^POSTERN_(\w+_)?(SERVICE_(HOST|PORT(_\w+)?)|PORT_\d+_(TCP|UDP|SCTP)(_(PROTO|PORT|ADDR))?)$/;
const PORT_NAME = /^POSTERN_(\w+_)?PORT$/;
const SERVICE_ADDRESS = /^(tcp|udp|sctp):\/\//;

export function isServiceVariable(name: string, value: string): boolean {
  return SERVICE_NAME.test(name) || (PORT_NAME.test(name) && SERVICE_ADDRESS.test(value));
}
