export {
  aspNetCore,
  type DotnetTypeNameOptions,
  dataContract,
  dotnetTypeName,
  javaScriptSerializer,
  newtonsoft,
  systemTextJson,
} from '@wireform/dotnet';
