import { createSerializer, field } from 'wireform';
import * as t from 'wireform/types';

class Player {
  @field(t.string()) name!: string;
  @field(t.array(t.int())) scores!: number[];
}

const json = createSerializer();
console.log(json.stringify(Player, json.parse(Player, '{ "Scores": [1, 2], "Name": "Ada" }')));
